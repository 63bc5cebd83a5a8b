package org.cairnsearch;

import com.google.common.base.Ticker;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A toy problem, a mutable number to bring down, with the plainest solver that uses a Run. */
class Countdown implements LocalProblem<Countdown.Counter, Countdown.Add> {
  static final class Counter implements State<Counter> {
    long value;

    Counter(long value) {
      this.value = value;
    }

    @Override
    public Counter copy() {
      return new Counter(value);
    }

    @Override
    public String toString() {
      return "counter " + value;
    }
  }

  record Add(int amount) implements Move<Counter> {
    @Override
    public Counter apply(Counter counter) {
      counter.value += amount;
      return counter;
    }

    @Override
    public void undo(Counter counter) {
      counter.value -= amount;
    }
  }

  /** A clock that moves on by a fixed time at each reading, or when told to. */
  static final class Clock extends Ticker {
    long now;
    long reads;
    private final long perRead;

    Clock(long perRead) {
      this.perRead = perRead;
    }

    @Override
    public long read() {
      reads++;
      now += perRead;
      return now;
    }
  }

  final Counter start;
  private final List<Add> moves;

  Countdown(long start, Integer... amounts) {
    this.start = new Counter(start);
    this.moves = List.of(amounts).stream().map(Add::new).toList();
  }

  @Override
  public Counter start(RandomGenerator random) {
    return start;
  }

  @Override
  public List<Add> moves(Counter state) {
    return moves;
  }

  @Override
  public Evaluator<Counter, Add> evaluator() {
    return counter -> (double) counter.value;
  }

  @Override
  public Optional<StateCodec<Counter>> codec() {
    return Optional.of(
        new StateCodec<>() {
          @Override
          public void write(Counter state, DataOutput out) throws IOException {
            out.writeLong(state.value);
          }

          @Override
          public Counter read(DataInput in) throws IOException {
            return new Counter(in.readLong());
          }
        });
  }

  /** Returns a random walk, which takes every move. */
  Search<Counter, Result<Counter>> walk() {
    return walk("walk");
  }

  Search<Counter, Result<Counter>> walk(String name) {
    return Search.of(
        this,
        Budget.ofSteps(100),
        run -> {
          Counter counter = run.start();
          run.offer(counter, evaluator().evaluate(counter), violation(counter));
          run.resume(name, archive -> counter.value = archive.sync(counter.value));
          run.watch(() -> counter);
          run.gauge("value", () -> (double) counter.value);
          for (run.safePoint(); run.step(); run.safePoint()) {
            Add move = randomMove(counter, run.random());
            double cost = evaluator().evaluateAfter(counter, move, (double) counter.value);
            run.keepBest();
            move.apply(counter);
            run.count("moves", 1);
            run.offerInPlace(counter, cost, violation(counter));
          }
          run.safePoint();
          return run.result();
        });
  }

  private double violation(Counter counter) {
    return hardRules().map(rules -> rules.evaluate(counter)).orElse(0.0);
  }
}
