package org.cairnsearch.genetic;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.Archive;
import org.cairnsearch.internal.Costs;

/** The individuals of one generation, with the figures that selection and the trace need. */
final class Population<S> {
  /** The worst individual's chance on the roulette wheel, as a share of the best one's. */
  private static final double LEAST_FITNESS = 0.05;

  final List<Individual<S>> members;

  // As of the last survey. The ranges cover finite values; that of the losses, only solutions.
  private double lowestLoss;
  private double highestLoss;
  private double lowestViolation;
  private double highestViolation;

  Population(List<Individual<S>> members) {
    this.members = new ArrayList<>(members);
    survey();
  }

  int size() {
    return members.size();
  }

  Individual<S> anyone(RandomGenerator random) {
    return members.get(random.nextInt(members.size()));
  }

  Individual<S> best() {
    return Collections.min(members, Individual::rank);
  }

  /** Returns so many of the best, in order. */
  List<Individual<S>> best(int count) {
    return IntStream.range(0, size())
        .boxed()
        .collect(Comparators.least(count, this::rankPlaces))
        .stream()
        .map(members::get)
        .toList();
  }

  /** Puts the newcomers in the places of the worst members. */
  void replaceWorst(List<Individual<S>> newcomers) {
    List<Integer> places =
        IntStream.range(0, size())
            .boxed()
            .collect(Comparators.greatest(newcomers.size(), this::rankPlaces));
    for (int i = 0; i < newcomers.size(); i++) {
      members.set(places.get(i), newcomers.get(i));
    }
    survey();
  }

  /** Leaves no ties, so that the outcome does not depend on how a library selects. */
  private int rankPlaces(int first, int second) {
    int order = members.get(first).rank(members.get(second));
    return order != 0 ? order : Integer.compare(first, second);
  }

  /** Returns the mean of the finite losses, or infinity if there are none. */
  double meanLoss() {
    double sum = 0;
    int count = 0;
    for (Individual<S> member : members) {
      if (Double.isFinite(member.loss())) {
        sum += member.loss();
        count++;
      }
    }
    return count == 0 ? Double.POSITIVE_INFINITY : sum / count;
  }

  /** Measures the ranges that {@link #fitness} is scaled to. */
  void survey() {
    lowestLoss = Double.POSITIVE_INFINITY;
    highestLoss = Double.NEGATIVE_INFINITY;
    lowestViolation = Double.POSITIVE_INFINITY;
    highestViolation = 0;
    for (Individual<S> member : members) {
      if (member.violation() == 0 && Double.isFinite(member.loss())) {
        lowestLoss = Math.min(lowestLoss, member.loss());
        highestLoss = Math.max(highestLoss, member.loss());
      } else if (member.violation() > 0 && Double.isFinite(member.violation())) {
        lowestViolation = Math.min(lowestViolation, member.violation());
        highestViolation = Math.max(highestViolation, member.violation());
      }
    }
  }

  /**
   * Returns a number above 0 and at most 1 that grows in line with the gain over the worst member.
   * If some members break the hard rules, they share the lower half of that range.
   */
  double fitness(Individual<S> member) {
    double merit;
    if (member.violation() > 0) {
      merit = merit(member.violation(), lowestViolation, highestViolation) / 2;
    } else {
      merit = merit(member.loss(), lowestLoss, highestLoss);
      merit = highestViolation > 0 ? (1 + merit) / 2 : merit;
    }
    return LEAST_FITNESS + (1 - LEAST_FITNESS) * merit;
  }

  private static double merit(double value, double lowest, double highest) {
    if (value == Double.POSITIVE_INFINITY) {
      return 0;
    }
    // Halving keeps the differences finite.
    return value <= lowest
        ? 1
        : value >= highest ? 0 : (highest / 2 - value / 2) / (highest / 2 - lowest / 2);
  }

  /** Saves or loads the members, between generations. */
  void sync(Archive<S> archive) {
    int size = archive.sync(members.size());
    if (archive.isLoading()) {
      members.clear();
    }
    for (int i = 0; i < size; i++) {
      if (archive.isLoading()) {
        S state = archive.syncState(null);
        double loss = Costs.check(archive.sync(0.0), state);
        members.add(new Individual<>(state, loss, Costs.checkViolation(archive.sync(0.0), state)));
      } else {
        archive.syncState(members.get(i).state());
        archive.sync(members.get(i).loss());
        archive.sync(members.get(i).violation());
      }
    }
    survey();
  }
}
