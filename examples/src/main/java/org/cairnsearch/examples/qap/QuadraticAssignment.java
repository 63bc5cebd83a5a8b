package org.cairnsearch.examples.qap;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.StateCodec;
import org.cairnsearch.TabuProblem;
import org.cairnsearch.local.IteratedLocalSearch;
import org.cairnsearch.local.RandomRestart;
import org.cairnsearch.local.Shake;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.local.TabuSearch;

/** The problem: give each facility its own site, so that heavy flows go short distances. */
public final class QuadraticAssignment
    implements GeneticProblem<Layout, Exchange>, TabuProblem<Layout, Exchange> {
  private static final int SMALL = 40;
  private static final int LARGE = 140;

  private final Matrices matrices;
  private final List<Exchange> exchanges = new ArrayList<>();

  /** Creates the problem. */
  public QuadraticAssignment(Matrices matrices) {
    this.matrices = matrices;
    for (int first = 0; first < matrices.size; first++) {
      for (int second = first + 1; second < matrices.size; second++) {
        exchanges.add(new Exchange(first, second));
      }
    }
  }

  /**
   * Returns the solver that suits this size. A small instance gets many short tabu searches, each
   * from a shaken optimum; a large one has no time for that, and is annealed. Where flows differ
   * widely, one annealing can freeze the heaviest in the wrong places, so a middling instance gets
   * several.
   */
  public LocalSolver suitableSolver() {
    if (matrices.size > SMALL) {
      int restarts = (LARGE * LARGE) / (matrices.size * matrices.size) - 1;
      var annealing = SimulatedAnnealing.create();
      return restarts > 0 ? RandomRestart.of(annealing).withRestarts(restarts) : annealing;
    }
    return IteratedLocalSearch.of(TabuSearch.create())
        .withBudgetPerRun(Budget.ofSteps(10L * matrices.size * exchanges.size() + 1))
        .withShake(Shake.random(1 + matrices.size / 4))
        .withAcceptance((worsening, step, progress, random) -> random.nextInt(10) == 0);
  }

  @Override
  public Layout start(RandomGenerator random) {
    int[] sites = new int[matrices.size];
    for (int i = 0; i < sites.length; i++) {
      int other = random.nextInt(i + 1);
      sites[i] = sites[other];
      sites[other] = i;
    }
    return new Layout(matrices, sites);
  }

  @Override
  public List<Exchange> moves(Layout layout) {
    return exchanges;
  }

  @Override
  public Evaluator<Layout, Exchange> evaluator() {
    return new Evaluator<>() {
      @Override
      public double evaluate(Layout layout) {
        return matrices.cost(layout.sites);
      }

      @Override
      public double evaluateAfter(Layout layout, Exchange move, double current) {
        return current + layout.change(move.first(), move.second());
      }
    };
  }

  @Override
  public long tabuKey(Layout layout, Exchange move) {
    return (long) move.first() * matrices.size + move.second();
  }

  /** The cycle crossover: every facility has the site that it has in one of the parents. */
  @Override
  public Layout crossover(Layout first, Layout second, RandomGenerator random) {
    int[] facilityAt = new int[matrices.size];
    for (int i = 0; i < facilityAt.length; i++) {
      facilityAt[first.sites[i]] = i;
    }
    int[] child = new int[matrices.size];
    Arrays.fill(child, -1);
    for (int start = 0; start < child.length; start++) {
      Layout parent = random.nextBoolean() ? first : second;
      for (int i = start; child[i] < 0; i = facilityAt[second.sites[i]]) {
        child[i] = parent.sites[i];
      }
    }
    return new Layout(matrices, child);
  }

  @Override
  public Optional<StateCodec<Layout>> codec() {
    return Optional.of(
        new StateCodec<>() {
          @Override
          public void write(Layout layout, DataOutput out) throws IOException {
            for (int site : layout.sites) {
              out.writeShort(site);
            }
          }

          @Override
          public Layout read(DataInput in) throws IOException {
            int[] sites = new int[matrices.size];
            for (int i = 0; i < sites.length; i++) {
              sites[i] = in.readShort();
            }
            return new Layout(matrices, sites);
          }
        });
  }
}
