/**
 * The symmetric travelling-salesman problem, modelled the fast way.
 *
 * <pre>{@code
 * Cities cities = Tsplib.read(Text.read(path));
 * Tour tour = SimulatedAnnealing.create().solve(new TravelingSalesman(cities)).best();
 * }</pre>
 *
 * <p>The model is four short files: the state {@link org.cairnsearch.examples.tsp.Tour}, the move
 * {@link org.cairnsearch.examples.tsp.SegmentMove}, the evaluator {@code TourLength} and the
 * problem {@link org.cairnsearch.examples.tsp.TravelingSalesman}. The rest reads instances and
 * finds each city's neighbours.
 */
@NullMarked
package org.cairnsearch.examples.tsp;

import org.jspecify.annotations.NullMarked;
