/**
 * The quick way in: problems made from lambdas, with no class to implement.
 *
 * <p>Some factories take your own immutable values, such as records and strings, and hand the same
 * values back in the result. Others give a ready-made state, such as a permutation, with its usual
 * moves. Lambdas must give the same answer for the same value, and collections that they return
 * must keep their order, or a seed will not repeat a search.
 */
@NullMarked
package org.cairnsearch.model;

import org.jspecify.annotations.NullMarked;
