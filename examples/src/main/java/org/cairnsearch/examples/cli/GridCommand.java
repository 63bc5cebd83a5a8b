package org.cairnsearch.examples.cli;

import java.util.List;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.examples.grid.Grid;
import org.cairnsearch.examples.grid.Heading;
import org.cairnsearch.examples.grid.Journey;
import org.cairnsearch.examples.grid.MovingAi;
import org.cairnsearch.examples.grid.Position;
import org.cairnsearch.examples.report.ModelPictures;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.Dijkstra;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Finds the shortest route for each scenario on a Moving AI map.",
    footer = {
      "cairn grid arena.map arena.map.scen",
      "cairn grid arena.map arena.map.scen --weight 1.5 --json",
    })
final class GridCommand extends Subcommand {
  enum Algorithm {
    ASTAR,
    DIJKSTRA
  }

  @Parameters(index = "0", paramLabel = "MAP", description = "The map.")
  private String map = "";

  @Parameters(index = "1", paramLabel = "SCEN", description = "The starts and the goals.")
  private String scenarios = "";

  @Option(names = "--algorithm", description = "astar (the default) or dijkstra.")
  private Algorithm algorithm = Algorithm.ASTAR;

  @Option(
      names = "--weight",
      paramLabel = "W",
      description = "Weighted A*: quicker, and at most W times the shortest length.")
  private double weight = 1;

  @Override
  void run(Session session) {
    if (algorithm == Algorithm.DIJKSTRA) {
      session.refuse("with dijkstra", "--weight");
    }
    PathSolver solver =
        algorithm == Algorithm.ASTAR ? AStar.create().withWeight(weight) : Dijkstra.create();
    Grid grid = MovingAi.readMap(session.read(map));
    session.batch(
        MovingAi.scenarios(session.read(scenarios)),
        line -> {
          Journey journey = MovingAi.readScenario(line, grid);
          return outcome(journey, session.search(solver.on(journey)));
        });
  }

  private static Outcome outcome(Journey journey, PathResult<Position, Heading> result) {
    List<int[]> path =
        result.hasSolution()
            ? result.states().stream().map(cell -> new int[] {cell.x(), cell.y()}).toList()
            : null;
    String found =
        result.hasSolution()
            ? "length " + Values.rounded(result.cost()) + " in " + result.moves().size() + " moves"
            : "no route found";
    return Outcome.of(result)
        .withoutSeed()
        .put("cost", result.cost())
        .put("path", path)
        .picture(() -> ModelPictures.route(journey, path == null ? List.of() : result.states()))
        .put("bound", result.bound())
        .text(() -> journey.start() + " to " + journey.goal() + ": " + found);
  }
}
