/**
 * Decodes and splits text as people really save and type it, for every reader of an instance.
 *
 * <p>A {@link org.cairnsearch.problems.text.Text} holds the {@linkplain
 * org.cairnsearch.problems.text.Line lines} of a file, a stream or a string, and {@link
 * org.cairnsearch.problems.text.Fields} walks through their fields where line breaks mean nothing.
 * Whatever is wrong with the input ends in an {@link org.cairnsearch.problems.text.InputException}
 * that names the cause and the place.
 */
@NullMarked
package org.cairnsearch.problems.text;

import org.jspecify.annotations.NullMarked;
