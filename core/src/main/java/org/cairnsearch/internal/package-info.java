/** What the families share but users do not see. The module does not export this package. */
@NullMarked
package org.cairnsearch.internal;

import org.jspecify.annotations.NullMarked;
