package org.cairnsearch.testing;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.cairnsearch.check.Rule;

/** The gallery's bugs in heuristics, bounds and pruning. */
final class ExactBugs {
  private ExactBugs() {}

  static void addTo(Gallery gallery) {
    gallery.add(
        "a heuristic that counts the goal's own cell",
        Rule.ADMISSIBLE,
        () ->
            new Plain(30) {
              @Override
              double estimate(Spot spot) {
                return isGoal(spot) ? 0 : super.estimate(spot) + 1;
              }
            });
    gallery.add(
        "a heuristic wrongly called consistent",
        Rule.CONSISTENT,
        () ->
            new Plain(3) {
              @Override
              double estimate(Spot spot) {
                return spot.x == 2 ? 0 : super.estimate(spot);
              }

              @Override
              public boolean isConsistent() {
                return true;
              }
            });
    gallery.add(
        "a reward as a negative step cost",
        Rule.VALID_NUMBERS,
        () ->
            new Plain(3) {
              @Override
              public double stepCost(Spot spot, Way way) {
                return spot.x == 2 && spot.y == 1 ? -1 : 1;
              }
            });
    gallery.add(
        "pruning that forbids going straight on",
        Rule.MOVES_AFTER,
        () ->
            new Plain(3) {
              @Override
              public List<Way> movesAfter(Spot spot, Way previous) {
                return moves(spot).stream().filter(way -> way != previous).toList();
              }
            });
    gallery.add(
        "pruning that forgets the walls",
        Rule.MOVES_AFTER,
        () ->
            new Plain(3) {
              @Override
              public List<Way> movesAfter(Spot spot, Way previous) {
                return Stream.of(Way.values()).filter(way -> !way.undoes(previous)).toList();
              }
            });
    gallery.add(
        "a mask that is off by one",
        Rule.PRUNABLE_MOVES,
        () ->
            new Plain(3) {
              @Override
              public long prunableMoves(
                  Spot spot, List<Way> moves, double estimate, double ceiling) {
                return super.prunableMoves(spot, moves, estimate, ceiling - 1);
              }
            });
    gallery.add(
        "a mask that is upside down for a pruned list",
        Rule.PRUNABLE_MOVES,
        () ->
            new Plain(3) {
              @Override
              public long prunableMoves(
                  Spot spot, List<Way> moves, double estimate, double ceiling) {
                return super.prunableMoves(
                    spot,
                    moves.equals(moves(spot)) ? moves : Lists.reverse(moves),
                    estimate,
                    ceiling);
              }
            });
    gallery.add(
        "a greedy value as the bound",
        Rule.BOUND,
        () -> Sack.problem().withBound(Sack::greedyValue));
    gallery.add(
        "a dominance key without the room left",
        Rule.DOMINANCE,
        () -> Sack.problem().withDominanceKey(Sack.Load::next));
  }
}
