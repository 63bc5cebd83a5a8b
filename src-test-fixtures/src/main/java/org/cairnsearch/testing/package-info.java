/** Random problems that know their own answers, for testing solvers with jqwik. */
@NullMarked
package org.cairnsearch.testing;

import org.jspecify.annotations.NullMarked;
