package org.cairnsearch.examples.cli;

import java.util.List;
import java.util.function.Consumer;
import org.cairnsearch.examples.connect4.Rack;
import org.cairnsearch.examples.grid.Grid;
import org.cairnsearch.examples.grid.MovingAi;
import org.cairnsearch.examples.knapsack.KnapsackFile;
import org.cairnsearch.examples.qap.Matrices;
import org.cairnsearch.examples.tsp.Tsplib;
import org.cairnsearch.problems.adjacency.Position;
import org.cairnsearch.problems.magicsquare.Square;
import org.cairnsearch.problems.rubik.Cube;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.problems.tiles.BoardReader;

/**
 * A format of input.
 *
 * @param command what reads it from standard input; MAP and SCENARIOS stand for files of those
 */
record Format(String name, Consumer<Text> reader, String command, List<String> samples) {
  static final String MAP = "type octile\nheight 3\nwidth 4\nmap\n....\n.@T.\n..G.\n";
  static final String SCENARIOS =
      "version 1\n0\ta.map\t4\t3\t0\t0\t3\t2\t5\n1 a.map 4 3 3 0 0 1 4.0\n";

  private Format(String name, Consumer<Text> reader, String command, String... samples) {
    this(name, reader, command, List.of(samples));
  }

  static List<Format> all() {
    Grid grid = MovingAi.readMap(Text.of(MAP, ""));
    return List.of(
        new Format(
            "tiles",
            BoardReader.anySize()::read,
            "tiles - --heuristic linear-conflict",
            "1 2 3\n4 _ 6\n7 5 8\n",
            "My board\n2x3\n1,2,3,\n4,,5,\n",
            "+---+---+\n| 1 | 2 |\n+---+---+\n|   | 3 |\n",
            "[[1, 2, 3], [4, 5, 0]] # solved\n",
            "123456780"),
        new Format(
            "tiles of one size",
            eachLine(BoardReader.ofSize(2, 3)::read),
            "tiles --batch - --size 2x3 --heuristic manhattan",
            "1 2 3 / 4 x 5\n1;2;3;;4;5\n1 2 3; 4 5 6\n"),
        new Format(
            "magic cube",
            org.cairnsearch.problems.magiccube.Cube::read,
            "magic-cube --start - --algorithm annealing",
            "Layer 1\n1 2\n3 4\n\nLayer 2\n5 6\n7 8\n",
            "1\n"),
        new Format(
            "magic square", Square::read, "magic-square --check -", "2 7 6\n9 5 1\n4 3 8\n", "1\n"),
        new Format(
            "facelets",
            text -> text.lines().forEach(line -> Cube.ofFacelets(line.text())),
            "rubik --batch -",
            "UULUUFUUFRRUBRRURRFFDFFUFFFDDRDDDDDDBLLLLLLLLBRRBBBBBB\n",
            "wwwwwwwww rrrrrrrrr ggggggggg yyyyyyyyy ooooooooo bbbbbbbbb\n"),
        new Format(
            "scramble",
            text -> text.lines().forEach(line -> Cube.ofScramble(line.text())),
            "rubik --batch -",
            "R U2 F' (L D)3 Rw r2 M' x\n",
            "[R, U] [F: [R U, (D B')*2]]' Ri\n"),
        new Format(
            "adjacency",
            eachLine(Position::read),
            "adjacency solve --batch -",
            AdjacencySolveCommand.EXAMPLE + " O 3 -2\n"),
        new Format(
            "connect4",
            eachLine(line -> Rack.after(line.text())),
            "connect4 --batch -",
            "44455554221\n",
            "7422341735647741166133573473242566\n"),
        new Format(
            "TSPLIB",
            Tsplib::read,
            "tsp -",
            "NAME: a\nTYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
                + "1 0 0\n2 3.5 4\n3 1e2 7\n4 -5 5\nEOF\n",
            "DIMENSION : 2\nEDGE_WEIGHT_TYPE : GEO\nNODE_COORD_SECTION\n1 16.47 96.1\n2 20.09 92.54\n",
            "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\n"
                + "EDGE_WEIGHT_SECTION\n1 2 3\n4 5\n6\nDISPLAY_DATA_SECTION\n1 0 0\n",
            "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n"
                + "EDGE_WEIGHT_SECTION\n0 2\n2 0\n"),
        new Format(
            "QAPLIB",
            Matrices::read,
            "qap -",
            "3\n\n0 1 2\n1 0 3\n2 3 0\n\n0 5 2\n5 0 4\n2 4 0\n",
            "1\n4\n5\n"),
        new Format(
            "knapsack",
            KnapsackFile::read,
            "knapsack -",
            "3 10\n5 4\n6 5\n3 2\n0 1 1\n",
            "2 7.5\n1.25 3.5\n4 4.125\n"),
        new Format("map", MovingAi::readMap, "grid - SCENARIOS", MAP),
        new Format(
            "scenarios",
            text -> {
              for (Line line : MovingAi.scenarios(text)) {
                MovingAi.readScenario(line, grid);
                MovingAi.knownLength(line);
              }
            },
            "grid MAP -",
            SCENARIOS));
  }

  private static Consumer<Text> eachLine(Consumer<Line> reader) {
    return text -> text.lines().forEach(reader);
  }

  @Override
  public String toString() {
    return name;
  }
}
