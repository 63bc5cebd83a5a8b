package org.cairnsearch.examples.cli;

import com.google.common.primitives.Ints;
import org.cairnsearch.Result;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.examples.knapsack.Knapsack;
import org.cairnsearch.examples.knapsack.KnapsackFile;
import org.cairnsearch.examples.knapsack.Load;
import org.cairnsearch.examples.report.Charts;
import org.cairnsearch.examples.report.ModelPictures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Fills a knapsack with the most value, and proves it.",
    footer = {
      "cairn knapsack items.txt",
      "cairn knapsack items.txt --gap 0.001 --time 5s --json",
    })
final class KnapsackCommand extends Subcommand {
  enum Algorithm {
    BNB,
    DFBNB
  }

  @Parameters(
      paramLabel = "FILE",
      description = "A first line \"n capacity\", then \"value weight\" for each item.")
  private String file = "";

  @Option(
      names = "--algorithm",
      description = "bnb (best first; the default) or dfbnb (depth first; takes --checkpoint).")
  private @Nullable Algorithm algorithm;

  @Mixin private BoundOptions options = new BoundOptions();

  @Override
  void run(Session session) {
    boolean depthFirst =
        algorithm == null ? session.given("--checkpoint") : algorithm == Algorithm.DFBNB;
    BranchAndBound solver =
        options.configure(depthFirst ? BranchAndBound.depthFirst() : BranchAndBound.bestFirst());
    KnapsackFile input = KnapsackFile.read(session.read(file));
    Knapsack knapsack = new Knapsack(input.items(), input.capacity());
    Result<Load> result = session.search(solver.on(knapsack, knapsack.goodLoad()));

    int[] items = knapsack.items(result.best());
    double value = input.value(result.cost());
    double weight = input.weight(result.best().weight());
    double bound = input.value(result.bound());
    session.emit(
        Outcome.of(result)
            .withoutSeed()
            .put("items", items)
            .put("value", value)
            .put("weight", weight)
            .put("bound", bound)
            .charts(() -> Charts.of(result, input::value))
            .picture(() -> ModelPictures.knapsack(input, items))
            .text(
                () ->
                    ("items " + (items.length == 0 ? "none" : Ints.join(" ", items)))
                        + ("\nvalue " + Values.number(value))
                        + (", weight " + Values.number(weight))
                        + (", bound " + Values.number(bound))));
  }
}
