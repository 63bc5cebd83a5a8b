package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.BoardReader;
import org.cairnsearch.problems.tiles.Goal;
import org.cairnsearch.problems.tiles.RandomBoards;
import org.cairnsearch.problems.tiles.SlidingPuzzle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads or draws sliding-tile boards, and solves them. */
@Command(
    description = "Solves a sliding-tile puzzle, such as the 15-puzzle, in the fewest moves.",
    footer = {
      "cairn tiles --board \"1 2 3 4 5 14 6 _ 9 7 12 8 13 11 10 15\"",
      "cairn tiles --board \"4 1 3 / 7 2 5 / 8 _ 6\" --algorithm bnb --heuristic misplaced",
      "cairn tiles --random --size 3x3 --seed 7 --json",
      "cairn tiles --random --size 5x5 --weight 3"
    })
final class TilesCommand extends Subcommand {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})(?: ?[xX×*,] ?(\\d{1,9}))?");
  private static final int MAX_SCRAMBLE = 100_000_000;

  @Parameters(paramLabel = "FILE", arity = "0..1", description = "A grid, or one line of numbers.")
  @Nullable String file;

  @Option(
      names = "--board",
      paramLabel = "TILES",
      description = "The tiles row by row, with 0 or _ for the blank. A / may end each row.")
  @Nullable String board;

  @Option(names = "--batch", paramLabel = "FILE", description = "One board per line.")
  @Nullable String batch;

  @Option(names = "--random", description = "A random solvable board; 4x4 unless --size is given.")
  boolean random;

  @Option(
      names = "--scramble",
      paramLabel = "N",
      description = "With --random: make the board by N random moves from the goal.")
  @Nullable Integer scramble;

  @Option(
      names = "--max-inversions",
      paramLabel = "N",
      description = "With --random: keep the board's inversion sum to N or less.")
  @Nullable Integer maxInversions;

  @Option(
      names = "--size",
      paramLabel = "RxC",
      description = "Rows and columns, from 2 to 64. Inferred from a grid or a square board.")
  @Nullable String size;

  @Option(
      names = "--goal",
      paramLabel = "NAME",
      description = "blank-last (default) or blank-first.")
  Goal goal = Goal.BLANK_LAST;

  @Mixin final TilesSearch search = new TilesSearch();

  @Override
  void run(Session session) {
    String source = session.oneOf("FILE", "--board", "--random", "--batch");
    search.validate(session);
    if (source.equals("--random")) {
      session.emit(solve(session, draw(session), 1).put("seed", session.seed()));
      return;
    }
    session.refuse("without --random", "--scramble", "--max-inversions");
    BoardReader reader = size == null ? BoardReader.anySize() : readerLike(solvedBoard(size));
    if (batch != null) {
      List<Line> lines = boardLines(session, session.read(batch));
      session.batch(lines, line -> solve(session, reader.read(line), lines.size()));
    } else {
      Text text = file != null ? session.read(file) : Text.of(String.valueOf(board), "--board");
      session.emit(solve(session, reader.read(text), 1));
    }
  }

  private Outcome solve(Session session, Board start, int boards) {
    return search.solve(session, SlidingPuzzle.of(start, goal), boards);
  }

  private static List<Line> boardLines(Session session, Text text) {
    List<Line> all = text.lines();
    List<Line> lines = text.numericLines();
    if (lines.isEmpty()) {
      throw text.error("there is no board in it");
    }
    for (Line title : all.subList(0, all.size() - lines.size())) {
      session.terminal().message("cairn: " + title.error("skipped as a title").getMessage());
    }
    return lines;
  }

  private Board draw(Session session) {
    Board solved = solvedBoard(size == null ? "4x4" : size);
    var chance = new SeededRandom(session.seed());
    if (scramble != null) {
      session.refuse("with --scramble", "--max-inversions");
      checkArgument(
          scramble >= 0 && scramble <= MAX_SCRAMBLE,
          "--scramble is %s; give 0 to %s",
          scramble,
          MAX_SCRAMBLE);
      return RandomBoards.scrambled(solved, scramble, chance);
    } else if (maxInversions != null) {
      checkArgument(maxInversions >= 2, "--max-inversions is %s; give 2 or more", maxInversions);
      return RandomBoards.withInversionSumAtMost(solved, maxInversions, chance);
    }
    return RandomBoards.uniform(solved, chance);
  }

  private Board solvedBoard(String sides) {
    Matcher parts = SIZE.matcher(sides.strip());
    if (!parts.matches()) {
      throw new InputException(
          "--size", InputException.quote(sides) + " is not a size such as 3x4");
    }
    int rows = Integer.parseInt(parts.group(1));
    try {
      return goal.board(rows, parts.group(2) == null ? rows : Integer.parseInt(parts.group(2)));
    } catch (IllegalArgumentException e) {
      throw new InputException("--size", String.valueOf(e.getMessage()));
    }
  }

  private static BoardReader readerLike(Board board) {
    return BoardReader.ofSize(board.rows(), board.columns());
  }
}
