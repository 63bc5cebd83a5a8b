/** Compares solvers, or the values of a parameter, over several seeds. */
@NullMarked
package org.cairnsearch.experiment;

import org.jspecify.annotations.NullMarked;
