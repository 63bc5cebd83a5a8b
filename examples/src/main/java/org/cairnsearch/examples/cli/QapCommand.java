package org.cairnsearch.examples.cli;

import com.google.common.base.Joiner;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.examples.qap.Matrices;
import org.cairnsearch.examples.qap.QuadraticAssignment;
import org.cairnsearch.examples.report.ModelPictures;
import org.cairnsearch.examples.report.Moment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cairn qap}. */
@Command(
    description = "Places facilities on sites, from a QAPLIB file.",
    footer = {
      "cairn qap --random 20 --time 200ms",
      "cairn qap --random 12 --algorithm tabu --max-steps 1e5 --seed 7 --json"
    })
final class QapCommand extends Subcommand {
  private static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofSeconds(3));

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "n, then the flows and the distances, row by row.")
  @Nullable String file;

  @Option(names = "--random", paramLabel = "N", description = "N facilities with random flows.")
  int random;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          AlgorithmOptions.NAMES
              + " (default: iterated tabu search up to size 40, and else annealing).")
  @Nullable String algorithm;

  @Mixin AlgorithmOptions parameters = new AlgorithmOptions();

  @Override
  void run(Session session) {
    session.oneOf("FILE", "--random");
    var problem =
        new QuadraticAssignment(
            file != null
                ? Matrices.read(session.read(file))
                : Matrices.random(random, session.seed()));
    if (algorithm == null) {
      session.refuse("without --algorithm", AlgorithmOptions.flags());
    }
    var search =
        algorithm == null
            ? problem.suitableSolver().on(problem)
            : parameters.search(problem, algorithm);
    var result = session.search(search.budget(DEFAULT_BUDGET));
    List<Integer> sites = Arrays.stream(result.best().sites()).mapToObj(site -> site + 1).toList();
    session.emit(
        Outcome.of(result)
            .put("assignment", sites)
            .picture(() -> ModelPictures.layout(Moment.of(result)))
            .put("cost", result.cost())
            .text(
                () ->
                    "sites "
                        + Joiner.on(' ').join(sites)
                        + "\ncost "
                        + Values.number(result.cost())));
  }
}
