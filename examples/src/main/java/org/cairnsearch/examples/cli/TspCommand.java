package org.cairnsearch.examples.cli;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.examples.report.ModelPictures;
import org.cairnsearch.examples.report.Moment;
import org.cairnsearch.examples.tsp.Cities;
import org.cairnsearch.examples.tsp.ExactTour;
import org.cairnsearch.examples.tsp.Tour;
import org.cairnsearch.examples.tsp.TourSet;
import org.cairnsearch.examples.tsp.TravelingSalesman;
import org.cairnsearch.examples.tsp.Tsplib;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a TSPLIB instance and looks for a short tour. */
@Command(
    description = "Finds a short tour of the cities in a TSPLIB file.",
    footer = {
      "cairn tsp --random 200 --time 200ms",
      "cairn tsp --random 30 --algorithm bnb",
      "cairn tsp --random 50 --algorithm genetic --max-steps 1e5 --seed 7 --json"
    })
final class TspCommand extends Subcommand {
  private static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofSeconds(3));

  @Parameters(paramLabel = "FILE", arity = "0..1", description = "A symmetric TSPLIB instance.")
  @Nullable String file;

  @Option(names = "--random", paramLabel = "N", description = "N random cities in a square.")
  int random;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = AlgorithmOptions.NAMES + ", or bnb for a proof. The default is annealing.")
  String algorithm = "annealing";

  @Mixin final AlgorithmOptions options = new AlgorithmOptions();

  @Mixin final BoundOptions boundOptions = new BoundOptions();

  @Override
  void run(Session session) {
    session.oneOf("FILE", "--random");
    Cities cities =
        file != null ? Tsplib.read(session.read(file)) : Cities.random(random, session.seed());
    if (Ascii.equalsIgnoreCase(algorithm.strip(), "bnb")) {
      session.refuse("with bnb", AlgorithmOptions.flags());
      ExactTour problem = ExactTour.of(cities);
      BranchAndBound solver = boundOptions.configure(BranchAndBound.depthFirst());
      Result<TourSet> result = session.search(solver.on(problem, problem.known()));
      session.emit(outcome(cities, result, TourSet::tour).put("bound", result.bound()));
      return;
    }
    session.refuse("without bnb", "--gap");
    Result<Tour> result =
        session.search(
            options.search(new TravelingSalesman(cities), algorithm).budget(DEFAULT_BUDGET));
    session.emit(outcome(cities, result, tour -> tour));
  }

  private static <S> Outcome outcome(Cities cities, Result<S> result, Function<S, Tour> asTour) {
    int[] tour =
        Arrays.stream(asTour.apply(result.best()).cities()).map(city -> city + 1).toArray();
    return Outcome.of(result)
        .put("name", cities.name())
        .put("tour", tour)
        .picture(() -> ModelPictures.tour(cities, Moment.of(result, asTour)))
        .put("cost", result.cost())
        .text(() -> Ints.join(" ", tour) + "\nlength " + Values.number(result.cost()));
  }
}
