package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.cairnsearch.PathResult;
import org.cairnsearch.Status;
import org.cairnsearch.examples.report.PuzzlePictures;
import org.cairnsearch.problems.rubik.Cube;
import org.cairnsearch.problems.rubik.RubikSolver;
import org.cairnsearch.problems.rubik.RubikSolver.Tables;
import org.cairnsearch.problems.rubik.Turn;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Solves Rubik's cube in at most 20 moves, or in the fewest.",
    footer = {
      "cairn rubik --random",
      "cairn rubik --scramble \"R U R' U' F2 (L D)3\" --optimal",
      "cairn rubik UULUUFUUFRRUBRRURRFFDFFUFFFDDRDDDDDDBLLLLLLLLBRRBBBBBB",
      "cairn rubik --scramble \"R U\" --pattern \"M2 E2 S2\""
    })
final class RubikCommand extends Subcommand {
  /** A batch of this many cubes is run for throughput, so it waits for the large tables. */
  private static final int LARGE_BATCH = 200;

  private static final long HEAP_FOR_LARGE_BATCH = 256L << 20;
  private static final int FEWEST_FACELETS = 40;
  private static final CharMatcher ONLY_IN_SCRAMBLES = CharMatcher.anyOf("0123456789'′`´ʼ()[]");
  private static final Pattern HEADING =
      Pattern.compile("(?i)\\W*(scrambles?|facelets|cubes?|rubik|states?|positions?)\\b");

  @Parameters(
      paramLabel = "FACELETS",
      arity = "0..*",
      description = "54 stickers: the faces U R F D L B, row by row, in any six letters.")
  private List<String> facelets = new ArrayList<>();

  @Option(names = "--scramble", paramLabel = "MOVES", description = "Start from these moves.")
  private String scramble = "";

  @Option(names = "--random", description = "Start from a uniformly random cube.")
  private boolean random;

  @Option(
      names = "--batch",
      paramLabel = "FILE",
      description = "Solve one cube a line, each as facelets or as a scramble.")
  private String batch = "";

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description = "Accept only solutions of at most N moves (default: 20).")
  private @Nullable Integer maxLength;

  @Option(
      names = "--optimal",
      description = "Keep shortening until that is proved impossible, or the budget ends.")
  private boolean optimal;

  @Option(
      names = "--pattern",
      paramLabel = "CUBE",
      description = "End at this cube, given as facelets or as a scramble, in place of solved.")
  private String pattern = "";

  @Option(
      names = "--tables",
      paramLabel = "SIZE",
      description = "The pruning tables: ${COMPLETION-CANDIDATES} (default: auto).")
  private Tables tables = Tables.AUTO;

  private Cube goal = Cube.solved();

  @Override
  void run(Session session) {
    String source = session.oneOf("FACELETS", "--scramble", "--random", "--batch");
    checkArgument(
        maxLength == null || maxLength >= 0, "--max-length is %s; give zero or more", maxLength);
    try {
      goal = read(typed(pattern, "--pattern"));
    } catch (InputException e) {
      throw new InputException("--pattern", e.reason());
    }
    if (source.equals("--batch")) {
      solveBatch(session);
      return;
    }
    String stickers = typed(String.join(" ", facelets), "FACELETS");
    Cube cube =
        random
            ? Cube.random(new SplittableRandom(session.seed()))
            : source.equals("FACELETS")
                ? Cube.ofFacelets(stickers)
                : Cube.ofScramble(typed(scramble, "--scramble"));
    session.emit(solve(session, solver(session, tables), cube, RubikNet.matching(stickers)));
  }

  private void solveBatch(Session session) {
    Text text = session.read(batch);
    List<Line> lines = text.lines();
    if (lines.size() > 1 && HEADING.matcher(lines.get(0).text()).lookingAt()) {
      lines = lines.subList(1, lines.size());
    }
    if (lines.isEmpty()) {
      throw text.error("there is no cube in it");
    }
    boolean large =
        tables == Tables.AUTO
            && lines.size() >= LARGE_BATCH
            && Runtime.getRuntime().maxMemory() >= HEAP_FOR_LARGE_BATCH;
    RubikSolver solver = solver(session, large ? Tables.LARGE : tables);
    session.batch(
        lines, line -> solve(session, solver, read(line.text()), RubikNet.matching(line.text())));
  }

  private RubikSolver solver(Session session, Tables size) {
    RubikSolver solver = optimal ? RubikSolver.optimal() : RubikSolver.create();
    solver = maxLength == null ? solver : solver.withMaxLength(maxLength);
    return solver.withTables(size).withCache(session.tables());
  }

  private Outcome solve(Session session, RubikSolver solver, Cube cube, RubikNet net) {
    PathResult<Cube, Turn> result = session.search(solver.on(cube, goal));
    boolean found = result.hasSolution();
    Outcome outcome =
        Outcome.of(result)
            .put("facelets", cube.facelets())
            .put("moves", found ? result.moves() : null)
            .put("length", found ? result.moves().size() : null)
            .put("bound", Math.max(0, result.bound()));
    outcome.picture(
        () -> PuzzlePictures.rubik(cube, found ? result.moves() : List.of(), net.colors()));
    boolean scrambled = random && found && goal.isSolved();
    if (scrambled) {
      outcome.put("scramble", undoing(result.moves()));
    }
    outcome.text(
        () ->
            (session.inBatch() ? "" : net.draw(cube, session.terminal()) + "\n")
                + (random ? "facelets: " + cube.facelets() + "\n" : "")
                + (scrambled ? "scramble: " + spaced(undoing(result.moves())) + "\n" : "")
                + describe(result));
    return random ? outcome : outcome.withoutSeed();
  }

  private String describe(PathResult<Cube, Turn> result) {
    if (result.status() == Status.INFEASIBLE) {
      return "no solution has " + moves(requireNonNull(maxLength)) + " or fewer";
    }
    String bound = "at least " + moves((int) Math.max(0, result.bound()));
    if (!result.hasSolution()) {
      return "no solution yet; it takes " + bound;
    }
    List<Turn> moves = result.moves();
    return (moves.isEmpty() ? "no moves are needed" : moves(moves.size()) + ": " + spaced(moves))
        + (optimal && result.status() != Status.OPTIMAL ? "\nthe shortest has " + bound : "");
  }

  /** Reads a line that may be facelets or a scramble. */
  private static Cube read(String text) {
    boolean isFacelets =
        CharMatcher.whitespace().negate().countIn(text) >= FEWEST_FACELETS
            && ONLY_IN_SCRAMBLES.matchesNoneOf(text);
    return isFacelets ? Cube.ofFacelets(text) : Cube.ofScramble(text);
  }

  /** Cleans an argument as a file would be, so that it may have several lines, and comments. */
  private static String typed(String argument, String name) {
    return String.join(" ", Lists.transform(Text.of(argument, name).lines(), Line::text));
  }

  private static List<Turn> undoing(List<Turn> moves) {
    return Lists.transform(Lists.reverse(moves), Turn::inverse);
  }

  private static String spaced(List<Turn> moves) {
    return Joiner.on(' ').join(moves);
  }

  private static String moves(int count) {
    return count + (count == 1 ? " move" : " moves");
  }
}
