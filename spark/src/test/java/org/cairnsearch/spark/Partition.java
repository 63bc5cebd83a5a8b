package org.cairnsearch.spark;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.cairnsearch.Evaluator;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.StateCodec;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.model.Step;

/** Splits large numbers into two heaps of near-equal sums: a tree that bounds barely prune. */
record Partition(List<Long> numbers)
    implements TreeProblem<Partition.Heaps, Step<Partition.Heaps>>, StateCodec<Partition.Heaps> {
  record Heaps(int placed, long difference, long left) {}

  static Partition of(int size, long seed) {
    SeededRandom random = new SeededRandom(seed);
    return new Partition(
        LongStream.generate(() -> random.nextLong(1L << 40)).limit(size).boxed().toList());
  }

  @Override
  public Heaps start() {
    return new Heaps(0, 0, numbers.stream().mapToLong(Long::longValue).sum());
  }

  @Override
  public List<Step<Heaps>> moves(Heaps heaps) {
    long next = numbers.get(heaps.placed());
    return LongStream.of(next, -next)
        .mapToObj(
            change ->
                new Step<>(
                    heaps,
                    new Heaps(
                        heaps.placed() + 1, heaps.difference() + change, heaps.left() - next)))
        .toList();
  }

  @Override
  public boolean isComplete(Heaps heaps) {
    return heaps.placed() == numbers.size();
  }

  @Override
  public Evaluator<Heaps, Step<Heaps>> evaluator() {
    return bound();
  }

  @Override
  public Evaluator<Heaps, Step<Heaps>> bound() {
    return heaps -> (double) Math.max(0, Math.abs(heaps.difference()) - heaps.left());
  }

  @Override
  public Optional<StateCodec<Heaps>> codec() {
    return Optional.of(this);
  }

  @Override
  public void write(Heaps heaps, DataOutput out) throws IOException {
    out.writeInt(heaps.placed());
    out.writeLong(heaps.difference());
    out.writeLong(heaps.left());
  }

  @Override
  public Heaps read(DataInput in) throws IOException {
    return new Heaps(in.readInt(), in.readLong(), in.readLong());
  }
}
