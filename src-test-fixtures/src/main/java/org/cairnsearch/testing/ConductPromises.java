package org.cairnsearch.testing;

import static java.util.Objects.requireNonNull;
import static org.cairnsearch.testing.Trials.expect;
import static org.cairnsearch.testing.Trials.outcome;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cairnsearch.Progress;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
import org.cairnsearch.testing.Toy.Cell;

/** The promises about repeating a run, watching it and making it fail. */
record ConductPromises(Trials trials) {
  private static final int THREADS = 3;

  void repeatable() {
    List<String> first = outcomes(trials);
    expectSame(first, outcomes(trials), "when run again");
    List<CompletableFuture<List<String>>> others = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      others.add(
          CompletableFuture.supplyAsync(() -> outcomes(trials), task -> new Thread(task).start()));
    }
    others.forEach(other -> expectSame(first, other.join(), "on several threads at once"));

    Toy toy = trials.endless();
    if (toy instanceof LocalToy || toy instanceof GameToy) {
      List<String> divided =
          mixed(trials).stream()
              .map(each -> outcome(trials.search(each).threads(THREADS).run(Trials.SHORT)))
              .toList();
      expectSame(first, divided, "with " + THREADS + " threads");
    }
    Result<Cell> drawn = trials.unseeded(toy).run(Trials.SHORT);
    String again = outcome(trials.unseeded(toy).seed(drawn.seed()).run(Trials.SHORT));
    expect(again.equals(outcome(drawn)), toy, drawn, "the seed that it reported gave " + again);
  }

  void serializable() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(trials.solver());
      }
      try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
        Trials shipped = new Trials((Solver) in.readObject(), trials.family(), trials.seed());
        expectSame(outcomes(trials), outcomes(shipped), "after serialization");
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError("It cannot be serialized: " + e + ".", e);
    }
  }

  void observation() {
    for (Toy toy : mixed(trials)) {
      List<Progress<Cell>> heard = new ArrayList<>();
      Result<Cell> result =
          trials
              .search(toy)
              .traced()
              .onStep(progress -> progress.best().ifPresent(cell -> cell.number ^= 1))
              .onImprovement(heard::add)
              .run(Trials.SHORT);
      String unwatched = outcome(trials.search(toy).run(Trials.SHORT));
      expect(outcome(result).equals(unwatched), toy, result, "with no listener " + unwatched);
      expect(
          !result.hasSolution()
              || (!heard.isEmpty()
                  && heard.get(heard.size() - 1).best().equals(Optional.of(result.best()))),
          toy,
          result,
          "its listener heard of " + heard);
    }
  }

  void exceptions() {
    RuntimeException planted = new UnsupportedOperationException("thrown by the contract");
    Toy toy = trials.endless();
    Consumer<Progress<Cell>> listener =
        progress -> {
          throw planted;
        };
    expectThrown(toy, trials.search(toy).onStep(listener), planted::equals, "a listener threw");

    expectEvaluatorHeard(planted, 1);
    expectEvaluatorHeard(planted, THREADS);
  }

  private void expectEvaluatorHeard(RuntimeException planted, int threadCount) {
    Toy failing = trials.endless();
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    failing.tap =
        value -> {
          threads.add(Thread.currentThread());
          if (failing.evaluations.get() >= 10) {
            throw planted;
          }
          return value;
        };
    expectThrown(
        failing,
        trials.search(failing).threads(threadCount),
        planted::equals,
        "the evaluator threw");
    threads.remove(Thread.currentThread());
    threads.removeIf(thread -> !thread.isAlive());
    expect(threads.isEmpty(), failing, "the exception", "it left the threads " + threads);
  }

  void badNumbers() {
    // A solver that ignores step costs meets them only on the path that it returns.
    Toy chain = trials.family().deep(20);
    for (double bad : chain instanceof PathToy ? List.of(Double.NaN, -1.0) : List.of(Double.NaN)) {
      for (int from : new int[] {0, 5}) {
        Toy toy =
            chain instanceof PathToy ? requireNonNull(trials.family().deep(20)) : trials.endless();
        toy.tap = value -> toy.evaluations.get() > from ? bad : value;
        expectThrown(
            toy,
            trials.search(toy),
            thrown -> String.valueOf(thrown.getMessage()).contains("cell "),
            "the model gave " + bad + ", which calls for an error that shows the state");
      }
    }
  }

  private static void expectThrown(
      Toy toy, Search<Cell, ?> search, Predicate<RuntimeException> right, String cause) {
    Object outcome;
    try {
      outcome = search.run(Trials.SHORT);
    } catch (RuntimeException thrown) {
      if (right.test(thrown)) {
        return;
      }
      outcome = thrown;
    }
    expect(false, toy, outcome, cause);
  }

  private void expectSame(List<String> first, List<String> second, String how) {
    List<Toy> toys = mixed(trials);
    for (int i = 0; i < first.size(); i++) {
      expect(
          first.get(i).equals(second.get(i)), toys.get(i), first.get(i), second.get(i) + " " + how);
    }
  }

  private static List<String> outcomes(Trials trials) {
    return mixed(trials).stream()
        .map(toy -> outcome(trials.search(toy).run(Trials.SHORT)))
        .toList();
  }

  private static List<Toy> mixed(Trials trials) {
    return Stream.concat(trials.small(12).stream(), Stream.of(trials.endless())).toList();
  }
}
