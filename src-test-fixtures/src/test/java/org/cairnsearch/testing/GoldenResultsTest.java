package org.cairnsearch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.GeneticSolver;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
import org.cairnsearch.model.Permutation;
import org.cairnsearch.model.Permutations;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A seed and a budget of steps give the recorded result on every JDK. After a deliberate change to
 * a solver's course, record the results again with {@code -Dcairn.golden=update}.
 */
class GoldenResultsTest {
  private static final Budget BUDGET = Budget.ofSteps(3000);
  private static final Path FILE =
      Path.of(
          System.getProperty("cairn.root", ".."),
          "src-test-fixtures/src/test/resources/golden.txt");

  @BeforeAll
  static void recordIfAsked() throws IOException {
    if ("update".equals(System.getProperty("cairn.golden"))) {
      Files.writeString(FILE, names().map(name -> line(name) + "\n").collect(joining()));
    }
  }

  static Stream<String> names() {
    return AllSolvers.all().keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("names")
  void aSolverGivesItsRecordedResults(String name) throws IOException {
    assertThat(Files.readAllLines(FILE))
        .filteredOn(recorded -> recorded.startsWith(name + ": "))
        .containsExactly(line(name));
  }

  private static String line(String name) {
    return name + ": " + summary(AllSolvers.all().get(name));
  }

  /** The digest covers every number that the solver was given, so any other course changes it. */
  private static String summary(Solver solver) {
    Hasher course = Hashing.sha256().newHasher();
    List<String> largest = new ArrayList<>();
    for (Toy.Family family : SolverContract.familiesOf(solver)) {
      Trials trials = new Trials(solver, family, 1);
      trials.small(36).forEach(toy -> run(trials, toy, course));
      largest.add(run(trials, trials.endless(), course));
    }
    var tour = Permutations.of(25).minimize(order -> seen(length(order), course));
    if (solver instanceof LocalSolver local) {
      largest.add(run(local.on(tour), course));
    } else if (solver instanceof GeneticSolver genetic) {
      largest.add(run(genetic.on(tour), course));
    }
    return String.join("; ", largest) + "; " + course.hash().toString().substring(0, 16);
  }

  private static String run(Trials trials, Toy toy, Hasher course) {
    toy.tap = value -> seen(value, course);
    return run(trials.search(toy), course);
  }

  /** Avoids {@code Double.toString}, whose digits changed in JDK 19. */
  private static String run(Search<?, ?> search, Hasher course) {
    Result<?> result = search.seed(1).run(BUDGET);
    course.putDouble(result.cost()).putDouble(result.bound()).putLong(result.steps());
    String best = result.hasSolution() ? result.best().toString() : "";
    course.putString(result.status() + " " + result.stopReason() + result.counts() + best, UTF_8);
    return String.format(
        Locale.ROOT, "%s %.3f in %d", result.status(), result.cost(), result.steps());
  }

  private static double seen(double value, Hasher course) {
    course.putDouble(value);
    return value;
  }

  private static double length(Permutation<Integer> order) {
    double length = 0;
    for (int i = 1; i < order.size(); i++) {
      int from = order.get(i - 1);
      int to = order.get(i);
      length += StrictMath.hypot(from - to, from * from % 31 - to * to % 31);
    }
    return length;
  }
}
