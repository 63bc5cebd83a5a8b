package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.examples.report.Moment;
import org.cairnsearch.examples.report.PuzzlePictures;
import org.cairnsearch.problems.magicsquare.MagicSquare;
import org.cairnsearch.problems.magicsquare.Square;
import org.cairnsearch.problems.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Searches for a magic square, or checks one. */
@Command(
    description = "Finds a magic square, perhaps round a fixed block. Each seed gives another.",
    footer = {
      "cairn magic-square --order 8",
      "cairn magic-square --order 12 --block 4,7 --algorithm vns --seed 7 --json"
    })
final class MagicSquareCommand extends Subcommand {
  private static final Budget VNS_BUDGET = Budget.ofTime(Duration.ofSeconds(5));
  private static final int DEFAULT_ORDER = 10;
  private static final Pattern CELL =
      Pattern.compile("\\(?(-?\\d{1,9})[,; x]{1,4}(-?\\d{1,9})\\)?");

  /** The values of {@code --algorithm}. */
  enum Algorithm {
    STAGED,
    VNS
  }

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "The side, from 1 to 10,000. The default is that of the file, or 10.")
  @Nullable Integer order;

  @Option(
      names = "--block",
      paramLabel = "ROW,COL",
      description = "From order 10: fix 1 2 3 / 4 5 6 / 7 8 9 with this top left cell, from 1.")
  @Nullable String block;

  @Option(names = "--check", paramLabel = "FILE", description = "Only judge this square.")
  @Nullable String check;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the rows to this file.")
  @Nullable String output;

  @Option(names = "--algorithm", paramLabel = "NAME", description = "staged (default) or vns.")
  Algorithm algorithm = Algorithm.STAGED;

  @Mixin final AlgorithmOptions options = new AlgorithmOptions();

  @Override
  void run(Session session) {
    OutputFile saved = output == null ? null : new OutputFile(output);
    MagicSquare problem;
    Square square;
    Outcome outcome;
    if (check != null) {
      session.refuse("with --check", "--algorithm", "--checkpoint");
      square = Square.read(session.read(check));
      int side = square.order();
      checkArgument(
          order == null || order == side, "--order is %s, but %s has order %s", order, check, side);
      problem = problem(side);
      outcome =
          MagicCubeCommand.checked(square.isMagic())
              .picture(() -> PuzzlePictures.square(Moment.given(square)));
    } else {
      problem = problem(requireNonNullElse(order, DEFAULT_ORDER));
      if (algorithm == Algorithm.STAGED) {
        session.refuse("without --algorithm vns", AlgorithmOptions.flags());
      }
      Result<Square> result =
          session.search(
              algorithm == Algorithm.STAGED
                  ? problem.search()
                  : options.search(problem, "vns").budget(VNS_BUDGET));
      square = result.best();
      outcome = Outcome.of(result).put("counts", result.counts());
      outcome.picture(() -> PuzzlePictures.square(Moment.of(result)));
    }
    double cost = problem.evaluator().evaluate(square);
    if (saved != null) {
      saved.write(square::write);
    } else if (session.json()) {
      outcome.put("cells", square.cells());
    } else {
      session.terminal().write(square::write);
    }
    String verdict = square.isMagic() ? "magic" : "not magic, cost " + Values.number(cost);
    session.emit(outcome.put("cost", cost).text(() -> "order " + square.order() + ": " + verdict));
  }

  private MagicSquare problem(int side) {
    MagicSquare problem = MagicSquare.ofOrder(side);
    if (block == null) {
      return problem;
    }
    Matcher cell = CELL.matcher(block.strip());
    if (!cell.matches()) {
      throw new InputException("--block", InputException.quote(block) + " is not ROW,COL, as 4,7");
    }
    int row = Integer.parseInt(cell.group(1));
    int column = Integer.parseInt(cell.group(2));
    checkArgument(side >= 10, "--block needs order 10 or more, but the order is %s", side);
    checkArgument(
        Math.min(row, column) >= 1 && Math.max(row, column) <= side - 2,
        "--block %s,%s: a 3x3 block does not fit there in order %s; give 1 to %s for each",
        row,
        column,
        side,
        side - 2);
    return problem.withBlockAt(row - 1, column - 1);
  }
}
