package org.cairnsearch.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Archive;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search shared among a {@link Team}, in rounds.
 *
 * <p>The open subtrees are kept in depth-first order, and dealt out like cards, so that each worker
 * gets small and large ones and the whole stays close to one thread's order. Every worker takes the
 * same number of steps. What it leaves unfinished is split level by level and dealt again, which
 * balances the load. Between rounds the incumbent is shared, and a checkpoint can be taken.
 *
 * @param <S> the type of state
 */
public final class SplitSearch<S> {
  /** Steps in a dive, whose purpose is to split a large subtree. */
  private static final long DIVE_STEPS = 1000;

  /** Subtrees for each worker: dives make at least the first, splitting stops at the second. */
  private static final int FEWEST = 16;

  private static final int MOST = 128;

  /** The levels split off at once, which bounds the cost in a very deep tree. */
  private static final int LEVELS = 64;

  private final Team<S> team;
  private List<Subtree> open = new ArrayList<>();
  private long stepsEach = DIVE_STEPS;
  private int dives;
  private double overflow = Double.POSITIVE_INFINITY;

  /** Creates a search with nothing open. */
  public SplitSearch(Team<S> team) {
    this.team = team;
  }

  /** Begins a search of the subtree, after a part whose {@link #overflow} is given. */
  public void begin(Subtree subtree, double overflow) {
    open.clear();
    subtree.splitInto(open, LEVELS);
    this.overflow = overflow;
  }

  /** Returns the subtrees that are left. The caller must not change the list. */
  public List<Subtree> open() {
    return open;
  }

  /** Returns the least {@link Explorer#overflow} so far. */
  public double overflow() {
    return overflow;
  }

  /**
   * Runs a round on the subtrees that are left.
   *
   * @return the move indices of a solution that beats the incumbent, or null
   */
  public int @Nullable [] round(double limit, double incumbent) {
    int deepest = 0;
    int shallowest = 0;
    for (int i = 0; i < open.size(); i++) {
      deepest = Math.max(deepest, open.get(i).choices.length);
      shallowest = open.get(i).floor < open.get(shallowest).floor ? i : shallowest;
    }
    // Reaching a subtree replays its path, so a piece must be much longer than that.
    long least = Math.max(DIVE_STEPS, 8L * deepest);
    if (open.size() < FEWEST * team.size() && dives++ < 4 * team.size()) {
      return run(shallowest, shallowest + 1, 1, least, limit, incumbent);
    }
    dives = 0;
    long before = team.nanos();
    int hands = Math.min(open.size(), team.size());
    stepsEach = Math.max(stepsEach, least);
    int[] best = run(0, open.size(), hands, stepsEach, limit, incumbent);
    long took = team.nanos() - before;
    if (took > 2 * team.roundNanos()) {
      stepsEach /= 2;
    } else if (took < team.roundNanos() && !open.isEmpty()) {
      stepsEach = Math.min(2 * stepsEach, 1L << 40);
    }
    return best;
  }

  /** Deals the subtrees from {@code first} up to {@code end} into hands, and plays them. */
  private int @Nullable [] run(
      int first, int end, int hands, long steps, double limit, double incumbent) {
    List<Parcel<S>> inputs = new ArrayList<>();
    for (int hand = 0; hand < hands; hand++) {
      IntArrayList subtrees = new IntArrayList();
      for (int i = first + hand; i < end; i += hands) {
        open.get(i).write(subtrees);
      }
      inputs.add(new Parcel<>(subtrees.toIntArray(), new double[] {limit, incumbent}, List.of()));
    }
    List<@Nullable Parcel<S>> outputs = team.round(inputs, steps, hands == 1);

    int[] finished = new int[hands];
    @Nullable Subtree[] rests = new Subtree[hands];
    int[] best = null;
    double bestCost = incumbent;
    for (int hand = 0; hand < hands; hand++) {
      Parcel<S> output = outputs.get(hand);
      if (output != null) {
        IntBuffer ints = IntBuffer.wrap(output.ints);
        finished[hand] = ints.get();
        rests[hand] = ints.get() == 0 ? null : Subtree.read(ints);
        overflow = Math.min(overflow, output.numbers[1]);
        if (ints.hasRemaining() && (best == null || output.numbers[0] < bestCost)) {
          best = Subtree.read(ints).choices;
          bestCost = output.numbers[0];
        }
      }
    }

    List<Subtree> left = new ArrayList<>(open.subList(0, first));
    for (int i = first; i < end; i++) {
      int hand = (i - first) % hands;
      int turn = (i - first) / hands;
      Subtree rest = rests[hand];
      if (turn == finished[hand] && rest != null) {
        rest.splitInto(left, open.size() < MOST * team.size() ? LEVELS : 0);
      } else if (turn >= finished[hand]) {
        left.add(open.get(i));
      }
    }
    left.addAll(open.subList(end, open.size()));
    open = left;
    return best;
  }

  /** Saves or loads what is left to do, which any number of workers can take up. */
  public void sync(Archive<S> archive) {
    overflow = archive.sync(overflow);
    IntArrayList saved = new IntArrayList();
    open.forEach(subtree -> subtree.write(saved));
    IntBuffer subtrees = IntBuffer.wrap(archive.sync(saved.toIntArray()));
    open = new ArrayList<>();
    while (subtrees.hasRemaining()) {
      open.add(Subtree.read(subtrees));
    }
  }
}
