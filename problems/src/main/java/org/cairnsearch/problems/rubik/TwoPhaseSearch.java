package org.cairnsearch.problems.rubik;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cairnsearch.Run;
import org.cairnsearch.path.PathCursor;

/**
 * Finds solutions in two phases: for each path of phase 1, the shortest phase 2 that is short
 * enough.
 *
 * <p>A solution's last few turns may be chosen first, as {@link PreMoves}. The first turns of a
 * symmetric cube are chosen here, so that only one of each set of images is searched.
 */
final class TwoPhaseSearch {
  /** A longer phase 2 takes more time than trying other paths of phase 1. */
  private static final int LONGEST_PHASE_TWO = 12;

  /** Pre-moves leave phase 1 at least this long; few cubes have a shorter one. */
  private static final int SHORTEST_AFTER_PRE_MOVES = 7;

  /** Little symmetry survives more turns than this. */
  private static final int LONGEST_OPENING = 2;

  private final Run<?> run;
  private final Shortest shortest;
  private final PreMoves endings;
  private final PathCursor<PhaseOneState, PhaseOne.Step> phaseOne;
  private final PathCursor<PhaseTwoState, PhaseTwo.Step> phaseTwo;
  private final PhaseOneState phaseOneStart = new PhaseOneState();
  private final PhaseTwoState phaseTwoStart = new PhaseTwoState();

  // A solution is the opening, phase 1, phase 2 and the pre-moves.
  private final Deque<Turn> opening = new ArrayDeque<>();
  private Deque<Turn> preMoves = new ArrayDeque<>();

  /** The turns outside phase 2 in the current round. */
  private int length;

  private long candidates;

  TwoPhaseSearch(PruningTables tables, Shortest shortest, Run<?> run) {
    this.run = run;
    this.shortest = shortest;
    endings = new PreMoves(tables, run, this::searchBefore);
    phaseOne = PathCursor.over(new PhaseOne(Cube.solved(), tables), run);
    phaseTwo = PathCursor.over(new PhaseTwo(Cube.solved(), tables), run);
  }

  /** Tries the solutions that have {@code length} turns outside phase 2. */
  void search(List<View> views, int length) {
    this.length = length;
    candidates = 0;
    int most = Math.min(PreMoves.MOST, Math.max(0, length - SHORTEST_AFTER_PRE_MOVES));
    for (int count = 0; count <= most; count++) {
      for (View view : views) {
        endings.choose(view, count, length - count);
      }
    }
    run.count("candidates", candidates);
  }

  private void searchBefore(View view, Deque<Turn> preMoves, Cube cube, int symmetries) {
    this.preMoves = preMoves;
    chooseOpening(view, cube, symmetries);
  }

  private void chooseOpening(View view, Cube cube, int symmetries) {
    if (symmetries == 0 || opening.size() == LONGEST_OPENING) {
      searchPhaseOne(view, cube);
      return;
    }
    for (int i = 0; i < Turn.COUNT && !run.isStopped(); i++) {
      Turn turn = Turn.ALL.get(i);
      // A first turn that commutes with the cube might as well come last, if phase 2 has it.
      boolean redundant =
          opening.isEmpty()
              && preMoves.isEmpty()
              && view.commutes(turn)
              && Turn.PHASE_TWO.contains(turn);
      if (!redundant && Symmetry.isWorthTrying(turn, opening.peekLast(), symmetries)) {
        opening.addLast(turn);
        chooseOpening(view, turn.apply(cube), Symmetry.fixing(turn, symmetries));
        opening.removeLast();
      }
    }
  }

  private void searchPhaseOne(View view, Cube start) {
    int pathLength = length - preMoves.size() - opening.size();
    phaseOne.restart(phaseOneStart.set(start));
    while (run.step() && phaseOne.next(pathLength)) {
      List<PhaseOne.Step> path = phaseOne.moves();
      if (path.size() < pathLength) {
        continue; // An earlier round has tried it.
      }
      long corners = start.corners;
      long edges = start.edges;
      for (int i = 0; i < pathLength; i++) {
        int turn = path.get(i).forward();
        corners = PieceTurns.corners(corners, turn);
        edges = PieceTurns.edges(edges, turn);
      }
      var cube = new Cube(corners, edges);
      searchPhaseTwo(view, cube);
      if (!preMoves.isEmpty() && !run.isStopped()) {
        // The two directions differ by a half turn, which phase 1 cannot see.
        Turn clockwise = preMoves.removeFirst();
        preMoves.addFirst(clockwise.inverse());
        searchPhaseTwo(view, cube.behind(Turn.of(clockwise.face(), 2)));
        preMoves.removeFirst();
        preMoves.addFirst(clockwise);
      }
    }
  }

  private void searchPhaseTwo(View view, Cube cube) {
    candidates++;
    int room = shortest.wanted() - length;
    phaseTwo.restart(phaseTwoStart.set(cube));
    // A cube that starts in the group has no other path of phase 1 to try.
    if (phaseTwo.next(length == 0 ? room : Math.min(room, LONGEST_PHASE_TWO))) {
      List<Turn> solution = new ArrayList<>(opening);
      phaseOne.moves().forEach(step -> solution.add(step.turn()));
      phaseTwo.moves().forEach(step -> solution.add(step.turn()));
      solution.addAll(preMoves);
      shortest.accept(Turn.merged(view.restore(solution)));
    }
  }
}
