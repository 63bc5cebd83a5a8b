/** Whole programs in the quick style: lambdas over plain values, and no class to implement. */
@NullMarked
package org.cairnsearch.examples.quick;

import org.jspecify.annotations.NullMarked;
