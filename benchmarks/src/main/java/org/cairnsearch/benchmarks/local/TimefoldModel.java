package org.cairnsearch.benchmarks.local;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tour as Timefold models it: a list variable, which leaves from city 0 and returns there. */
@SuppressWarnings("NullAway.Init") // Timefold makes these by reflection, and then fills them.
public final class TimefoldModel {
  private TimefoldModel() {}

  /** A city other than the first. */
  public static final class Visit {
    final int city;

    Visit(int city) {
      this.city = city;
    }
  }

  /** The entity. */
  @PlanningEntity
  public static class Route {
    @PlanningListVariable List<Visit> visits = new ArrayList<>();
    Distances distances;

    /** Returns the length of the edges that touch the visits in a range, or span its gap. */
    int lengthAround(int from, int to) {
      int previous = from == 0 ? 0 : visits.get(from - 1).city;
      int length = 0;
      for (int i = from; i < to; i++) {
        int city = visits.get(i).city;
        length += distances.between(previous, city);
        previous = city;
      }
      return length + distances.between(previous, to == visits.size() ? 0 : visits.get(to).city);
    }

    int length() {
      return lengthAround(0, visits.size());
    }
  }

  /** The solution. */
  @PlanningSolution
  public static class Plan {
    @ProblemFactCollectionProperty @ValueRangeProvider List<Visit> visits;
    @PlanningEntityProperty Route route;
    @PlanningScore @Nullable SimpleScore score;
  }

  /** Scores a whole tour. */
  public static final class Whole implements EasyScoreCalculator<Plan, SimpleScore> {
    @Override
    public SimpleScore calculateScore(Plan plan) {
      return SimpleScore.of(-plan.route.length());
    }
  }

  /** Scores only the part of the list that a move changes. */
  public static final class Incremental implements IncrementalScoreCalculator<Plan, SimpleScore> {
    private int length;

    @Override
    public void resetWorkingSolution(Plan plan) {
      length = plan.route.length();
    }

    @Override
    public void beforeListVariableChanged(Object route, String variable, int from, int to) {
      length -= ((Route) route).lengthAround(from, to);
    }

    @Override
    public void afterListVariableChanged(Object route, String variable, int from, int to) {
      length += ((Route) route).lengthAround(from, to);
    }

    @Override
    public SimpleScore calculateScore() {
      return SimpleScore.of(-length);
    }

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeVariableChanged(Object entity, String variable) {}

    @Override
    public void afterVariableChanged(Object entity, String variable) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
  }
}
