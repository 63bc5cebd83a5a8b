/**
 * Connect Four, as a worked model of a game that is solved exactly: bitboards, a key, bounds,
 * candidate moves and move ordering. The method follows Pascal Pons's tutorial "Solving Connect
 * Four".
 */
@NullMarked
package org.cairnsearch.examples.connect4;

import org.jspecify.annotations.NullMarked;
