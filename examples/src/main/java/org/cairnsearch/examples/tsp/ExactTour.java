package org.cairnsearch.examples.tsp;

import static com.google.common.base.Preconditions.checkArgument;
import static org.cairnsearch.examples.tsp.OneTree.FORBIDDEN;
import static org.cairnsearch.examples.tsp.OneTree.FREE;
import static org.cairnsearch.examples.tsp.OneTree.REQUIRED;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.StateCodec;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Step;

/**
 * The shortest tour as a tree for branch-and-bound: each decision forbids or requires one edge. It
 * takes up to 2,500 cities, and a proof is within reach for about a hundred.
 *
 * <pre>{@code
 * var problem = ExactTour.of(cities);
 * Tour best = BranchAndBound.depthFirst().on(problem, problem.known()).run().best().tour();
 * }</pre>
 *
 * <p>The bound is the cheapest {@link OneTree}, under penalties that push every city towards two
 * edges. It is from Held and Karp, "The traveling-salesman problem and minimum spanning trees: part
 * II", 1971.
 */
public final class ExactTour implements TreeProblem<TourSet, Step<TourSet>> {
  private static final int MAX_CITIES = 2500;

  /** The most pairs of cities to look at for one bound, so that no step takes long. */
  private static final int WORK = 5_000_000;

  private static final int ROUNDS = 40;
  private static final int ROOT_EFFORT = 25;

  private final Cities cities;
  private final TourSet known;
  private final TourSet root;

  /** Creates the problem, given a good tour for the penalties to aim at. */
  public ExactTour(Cities cities, Tour good) {
    int size = checkSize(cities);
    checkArgument(good.size() == size, "the tour has %s cities, not %s", good.size(), size);
    this.cities = cities;
    this.known = single(good.cities());
    this.root =
        size <= 3 ? known : relax(new int[0], new double[size], -Double.MAX_VALUE, ROOT_EFFORT);
  }

  /** Returns the problem with a tour from a short run of annealing, the same one every time. */
  public static ExactTour of(Cities cities) {
    Budget brief = Budget.ofSteps(Math.min(10_000L * checkSize(cities), 2_000_000));
    var annealing = SimulatedAnnealing.create().on(new TravelingSalesman(cities));
    return new ExactTour(cities, annealing.seed(0).run(brief).best());
  }

  private static int checkSize(Cities cities) {
    int size = cities.size();
    checkArgument(
        size <= MAX_CITIES,
        "there are %s cities; an exact search takes at most %s",
        size,
        MAX_CITIES);
    return size;
  }

  /** Returns the tour that was given, as a solution to start from. */
  public TourSet known() {
    return known;
  }

  @Override
  public TourSet start() {
    return root;
  }

  @Override
  public List<Step<TourSet>> moves(TourSet set) {
    boolean empty = set.bound == Double.POSITIVE_INFINITY;
    return empty ? List.of() : List.of(decide(set, FORBIDDEN), decide(set, REQUIRED));
  }

  @Override
  public boolean isComplete(TourSet set) {
    return set.isTour();
  }

  @Override
  public Evaluator<TourSet, Step<TourSet>> evaluator() {
    return bound();
  }

  @Override
  public Evaluator<TourSet, Step<TourSet>> bound() {
    return set -> set.bound;
  }

  @Override
  public TourSet copy(TourSet set) {
    return set;
  }

  private Step<TourSet> decide(TourSet set, byte rule) {
    int[] decisions = Ints.concat(set.decisions, set.cities, new int[] {rule});
    return new Step<>(set, relax(decisions, set.penalties, set.bound, 1));
  }

  /** Raises the bound by subgradient steps, which shrink as the rounds go by. */
  private TourSet relax(int[] decisions, double[] start, double floor, int effort) {
    int size = cities.size();
    int rounds = effort * Ints.constrainToRange(WORK / (size * size), 1, ROUNDS);
    byte[][] rules = rules(decisions);
    double[] penalties = start.clone();
    double[] bestPenalties = start;
    OneTree best = new OneTree(cities, rules, penalties);
    OneTree tree = best;
    for (int round = 0; ; round++) {
      if (tree.length < Double.POSITIVE_INFINITY && tree.excess() == 0) {
        return single(tree.tour());
      }
      if (round == rounds || Math.ceil(best.length) >= known.bound) {
        break;
      }
      double left = 1 - (double) round / rounds;
      double step = 2 * left * left * (known.bound - best.length) / tree.excess();
      for (int city = 0; city < size; city++) {
        penalties[city] += step * (tree.degrees[city] - 2);
      }
      tree = new OneTree(cities, rules, penalties);
      if (tree.length > best.length) {
        best = tree;
        bestPenalties = penalties.clone();
      }
    }
    double bound = Math.max(floor, Math.ceil(best.length));
    return new TourSet(decisions, bestPenalties, bound, edgeToDecide(best, rules));
  }

  /** Spells out the decisions. A city with two required edges can have no other. */
  private byte[][] rules(int[] decisions) {
    int size = cities.size();
    byte[][] rules = new byte[size][size];
    int[] required = new int[size];
    for (int i = 0; i < decisions.length; i += 3) {
      for (int end = 0; end < 2; end++) {
        rules[decisions[i + end]][decisions[i + 1 - end]] = (byte) decisions[i + 2];
        required[decisions[i + end]] += decisions[i + 2] == REQUIRED ? 1 : 0;
      }
    }
    for (int a = 0; a < size; a++) {
      for (int b = 0; required[a] == 2 && b < size; b++) {
        if (rules[a][b] == FREE) {
          rules[a][b] = FORBIDDEN;
          rules[b][a] = FORBIDDEN;
        }
      }
    }
    return rules;
  }

  /** Returns the longest undecided edge of the tree at a city that has too many. */
  private int[] edgeToDecide(OneTree tree, byte[][] rules) {
    int[] longest = {};
    for (int i = 0; i < tree.ends.length; i++) {
      int a = tree.ends[i];
      int b = tree.ends[i ^ 1];
      if (tree.degrees[a] > 2
          && rules[a][b] == FREE
          && (longest.length == 0
              || cities.distance(a, b) > cities.distance(longest[0], longest[1]))) {
        longest = new int[] {a, b};
      }
    }
    return longest;
  }

  private TourSet single(int[] order) {
    double length = new TourLength(cities).evaluate(Tour.of(order));
    return new TourSet(new int[0], new double[0], length, order);
  }

  private int hashDistances() {
    int hash = cities.size();
    for (int a = 0; a < cities.size(); a++) {
      for (int b = 0; b < a; b++) {
        hash = HashCommon.mix(hash) + cities.distance(a, b);
      }
    }
    return hash;
  }

  /**
   * Writes a tour as its cities, and any other state as its decisions, which are made again. A hash
   * of the distances ties both to this instance.
   */
  @Override
  public Optional<StateCodec<TourSet>> codec() {
    int instance = hashDistances();
    return Optional.of(
        new StateCodec<>() {
          @Override
          public void write(TourSet set, DataOutput out) throws IOException {
            int[] numbers = set.isTour() ? set.cities : set.decisions;
            out.writeInt(instance);
            out.writeBoolean(set.isTour());
            out.writeInt(numbers.length);
            for (int number : numbers) {
              out.writeInt(number);
            }
          }

          @Override
          public TourSet read(DataInput in) throws IOException {
            if (in.readInt() != instance) {
              throw new IOException("the state is of other cities");
            }
            boolean isTour = in.readBoolean();
            int[] numbers = new int[in.readInt()];
            for (int i = 0; i < numbers.length; i++) {
              numbers[i] = in.readInt();
            }
            TourSet set = isTour ? single(numbers) : root;
            for (int i = 2; !isTour && i < numbers.length; i += 3) {
              set = decide(set, (byte) numbers[i]).to();
            }
            return set;
          }
        });
  }
}
