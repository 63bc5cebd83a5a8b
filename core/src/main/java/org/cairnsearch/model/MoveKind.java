package org.cairnsearch.model;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/**
 * One kind of move of a ready-made state.
 *
 * @param draw gives a random move, or null only if the state has none of this kind
 * @param all numbers the moves of this kind that a state has
 */
record MoveKind<S, M extends Move<S>>(
    String name,
    double weight,
    BiFunction<S, RandomGenerator, @Nullable M> draw,
    Function<S, Numbered<M>> all) {}
