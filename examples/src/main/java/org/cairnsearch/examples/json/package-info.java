/** JSON, as the command prints it and as its pages hold it. */
@NullMarked
package org.cairnsearch.examples.json;

import org.jspecify.annotations.NullMarked;
