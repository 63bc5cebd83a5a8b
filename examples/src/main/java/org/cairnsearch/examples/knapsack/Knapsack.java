package org.cairnsearch.examples.knapsack;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingLong;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.math.LongMath;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.StateCodec;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.model.Step;

/**
 * The problem: at each turn, close the load, make that turn's change, or pass it over.
 *
 * <pre>{@code
 * var knapsack = new Knapsack(items, capacity);
 * Load best = BranchAndBound.bestFirst().on(knapsack, knapsack.goodLoad()).run().best();
 * }</pre>
 */
public final class Knapsack implements TreeProblem<Load, Step<Load>> {
  /** Up to here, totals are exact as a {@code double}. */
  static final long MAX_TOTAL = 1L << 53;

  static final String TOO_LARGE =
      "the values or the weights add up to more than 2^53; give them with fewer digits";

  private final long capacity;
  private final Load greedy;
  private final List<Change> changes = new ArrayList<>();
  private final ValueBound bound;

  private record Key(int decided, long weight) {
    @Override
    public int hashCode() {
      return Long.hashCode(weight + decided * 0x9e3779b97f4a7c15L);
    }
  }

  /** Creates the problem. The values, and the weights, may add up to at most 2<sup>53</sup>. */
  public Knapsack(List<Item> items, long capacity) {
    checkArgument(capacity >= 0, "capacity is %s; give zero or more", capacity);
    checkArgument(hasExactTotals(items), TOO_LARGE);
    List<Item> sorted =
        items.stream()
            .filter(item -> item.value() > 0 && item.weight() <= capacity)
            .sorted(comparingDouble(Item::density).reversed())
            .toList();
    // No load can use a remainder of the capacity that is below the weights' common divisor.
    long unit = Math.max(1, sorted.stream().mapToLong(Item::weight).reduce(0, LongMath::gcd));
    this.capacity = Math.min(capacity - capacity % unit, total(sorted, Item::weight));
    int taken = 0;
    for (long room = capacity; taken < sorted.size() && sorted.get(taken).weight() <= room; ) {
      room -= sorted.get(taken++).weight();
    }
    List<Item> inside = sorted.subList(0, taken);
    greedy = new Load(taken, total(inside, Item::value), total(inside, Item::weight));

    double density = taken < sorted.size() ? sorted.get(taken).density() : 0;
    List<Change> outwards = new ArrayList<>();
    for (int distance = 0; distance < sorted.size(); distance++) {
      if (taken + distance < sorted.size()) {
        outwards.add(new Change(0, sorted.get(taken + distance), 1));
      }
      if (distance < taken) {
        outwards.add(new Change(0, sorted.get(taken - distance - 1), -1));
      }
    }
    outwards.sort(comparingDouble(change -> Math.abs(change.gain(density, 0))));
    outwards.forEach(
        change -> changes.add(new Change(changes.size(), change.item(), change.sign())));
    bound = new ValueBound(changes, this.capacity, density);
  }

  static boolean hasExactTotals(List<Item> items) {
    return Math.max(total(items, Item::value), total(items, Item::weight)) <= MAX_TOTAL;
  }

  private static long total(List<Item> items, ToLongFunction<Item> part) {
    return items.stream().mapToLong(part).reduce(0, LongMath::saturatedAdd);
  }

  /**
   * Returns a solution to start from: the best that one exchange of two items makes of the greedy
   * load, with or without the next item.
   */
  public Load goodLoad() {
    List<Change> byWeight = new ArrayList<>(changes);
    byWeight.sort(comparingLong(change -> change.item().weight()));
    Load best = bestExchange(greedy, byWeight, greedy);
    Change next = changes.stream().filter(change -> change.sign() > 0).findFirst().orElse(null);
    if (next != null) {
      byWeight.remove(next);
      best = bestExchange(greedy.with(next), byWeight, best);
    }
    return best.skipTo(Load.CLOSED);
  }

  private Load bestExchange(Load base, List<Change> byWeight, Load toBeat) {
    Load best = toBeat;
    Change dearest = null;
    int next = 0;
    for (Change out : byWeight) {
      if (out.sign() > 0) {
        continue;
      }
      Load lighter = base.with(out);
      long room = capacity - lighter.weight();
      for (; next < byWeight.size() && byWeight.get(next).item().weight() <= room; next++) {
        Change in = byWeight.get(next);
        if (in.sign() > 0 && (dearest == null || in.item().value() > dearest.item().value())) {
          dearest = in;
        }
      }
      if (dearest != null && lighter.value() + dearest.item().value() > best.value()) {
        best = lighter.with(dearest);
      }
    }
    return best;
  }

  /** Returns the numbers of the items in a load, in rising order. */
  public int[] items(Load load) {
    Set<Change> made = load.changes().collect(Collectors.toSet());
    return changes.stream()
        .filter(change -> made.contains(change) == (change.sign() > 0))
        .mapToInt(change -> change.item().number())
        .sorted()
        .toArray();
  }

  @Override
  public Load start() {
    return greedy;
  }

  @Override
  public List<Step<Load>> moves(Load load) {
    List<Step<Load>> moves = new ArrayList<>(3);
    if (load.weight() <= capacity) {
      moves.add(new Step<>(load, load.skipTo(Load.CLOSED)));
    }
    if (load.decided < changes.size()) {
      moves.add(new Step<>(load, load.skipTo(load.decided + 1)));
      moves.add(new Step<>(load, load.with(changes.get(load.decided))));
    }
    return moves;
  }

  @Override
  public boolean isComplete(Load load) {
    return load.decided == Load.CLOSED;
  }

  @Override
  public Direction direction() {
    return Direction.MAXIMIZE;
  }

  @Override
  public Evaluator<Load, Step<Load>> evaluator() {
    return load -> (double) load.value();
  }

  @Override
  public Evaluator<Load, Step<Load>> bound() {
    return bound;
  }

  /** Of two loads of one weight at one turn, only the more valuable is worth going on with. */
  @Override
  public Object dominanceKey(Load load) {
    return new Key(load.decided, load.weight());
  }

  @Override
  public Load copy(Load load) {
    return load;
  }

  /** A load means nothing in another knapsack, so each is written with a hash of this one. */
  @Override
  public Optional<StateCodec<Load>> codec() {
    Hasher hasher = Hashing.farmHashFingerprint64().newHasher().putLong(capacity);
    for (Change change : changes) {
      Item item = change.item();
      hasher.putInt(item.number()).putLong(item.value()).putLong(item.weight());
    }
    int instance = hasher.hash().asInt();
    return Optional.of(
        new StateCodec<>() {
          @Override
          public void write(Load load, DataOutput out) throws IOException {
            int[] turns = load.changes().mapToInt(Change::turn).sorted().toArray();
            out.writeInt(instance);
            out.writeInt(turns.length);
            for (int turn : turns) {
              out.writeInt(turn);
            }
            out.writeInt(load.decided);
          }

          @Override
          public Load read(DataInput in) throws IOException {
            if (in.readInt() != instance) {
              throw new IOException("the load is of another knapsack");
            }
            Load load = greedy;
            for (int left = in.readInt(); left > 0; left--) {
              load = load.with(changes.get(in.readInt()));
            }
            return load.skipTo(in.readInt());
          }
        });
  }
}
