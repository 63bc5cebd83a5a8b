package org.cairnsearch.examples.cli;

import java.util.List;
import java.util.stream.Stream;
import org.cairnsearch.model.Routes;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.problems.text.Line;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A small command that uses the whole frame: from 1 to a number, by doubling and adding 3. */
@Command(description = "Reaches a number.", footer = "cairn doubling --to 10")
final class DoublingCommand extends Subcommand {
  static final List<Commands.Entry> ALONE =
      List.of(Commands.entry("doubling", DoublingCommand.class));

  enum Algorithm {
    IDA_STAR,
    FAULTY,
    INTERRUPTED
  }

  @Parameters(paramLabel = "FILE", arity = "0..1")
  String file;

  @Option(names = "--to")
  int to;

  @Option(names = "--batch")
  String batch;

  @Option(names = "--output")
  String output;

  @Option(names = "--algorithm")
  Algorithm algorithm = Algorithm.IDA_STAR;

  @Override
  void run(Session session) {
    OutputFile saved = output == null ? null : new OutputFile(output);
    switch (session.oneOf("FILE", "--to", "--batch")) {
      case "--batch" -> session.batch(batch, line -> solve(session, read(line)));
      case "FILE" -> session.emit(solve(session, read(session.read(file).lines().get(0))));
      default -> session.emit(solve(session, to));
    }
    if (saved != null) {
      saved.write(out -> out.write("done"));
    }
  }

  private static int read(Line line) {
    return line.toInt(line.text(), "the goal", 1, 1_000_000);
  }

  private Outcome solve(Session session, int goal) {
    if (algorithm == Algorithm.FAULTY) {
      throw new IllegalStateException("planted");
    } else if (algorithm == Algorithm.INTERRUPTED) {
      session.interrupt().cancel();
    }
    var problem =
        Routes.from(1)
            .neighbors(n -> Stream.of(n + 3, 2 * n).filter(m -> m <= goal).toList())
            .to(goal);
    var result = session.search(IdaStar.create().on(problem));
    return Outcome.of(result)
        .put("goal", goal)
        .put("cost", result.cost())
        .text(() -> "cost " + Values.number(result.cost()));
  }
}
