/**
 * The {@link org.cairnsearch.genetic.GeneticAlgorithm}, which breeds a population of whole answers,
 * and the ways to {@linkplain org.cairnsearch.genetic.Selection select} its parents. {@link
 * org.cairnsearch.genetic.Islands} runs several populations side by side. How answers are crossed
 * and mutated belongs to the {@link org.cairnsearch.GeneticProblem}.
 */
@NullMarked
package org.cairnsearch.genetic;

import org.jspecify.annotations.NullMarked;
