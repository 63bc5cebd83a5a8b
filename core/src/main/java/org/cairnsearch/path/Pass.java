package org.cairnsearch.path;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Archive;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Run;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.Specializer;
import org.jspecify.annotations.Nullable;

/**
 * One iteration of IDA*: a depth-first walk over the paths whose cost plus estimate is within a
 * limit, which can pause anywhere and go on later.
 *
 * <p>{@link PassLoop} recurses, which is faster than an explicit stack. To pause, it returns
 * without undoing its moves, and each level leaves its place in a {@link Frame}. It does so at a
 * goal, for a checkpoint, when the run stops, and before the call stack grows too deep.
 */
abstract class Pass<S, M extends Move<S>> {
  /** Why {@link #advance} returned. */
  enum Pause {
    /** The path ends in a goal. */
    GOAL,
    /** The run has stopped, or wants a checkpoint. */
    INTERRUPTED,
    /** Every path within the limit has been walked. */
    FINISHED
  }

  /** A state on the current path. */
  @SuppressWarnings("NullAway.Init") // Frames are reused, and filled in by record.
  static final class Frame<S, M> {
    S state;

    /** The state's moves, or null until it is expanded. */
    @Nullable List<M> moves;

    /** The index of the next move to try. */
    int next;

    /** The mask of moves to skip from {@link #next} on, or zero where it is not known. */
    long prunable;

    /** The move that led here from the frame below. */
    M via;

    double cost;
    double estimate;
  }

  /** Held apart, so that initialising this class does not wait for its subclass. */
  private static final class Loops {
    @SuppressWarnings({"unchecked", "rawtypes"}) // A class literal has no type arguments.
    static final Specializer<Pass<?, ?>> BY_MODEL =
        new Specializer<>(MethodHandles.lookup(), (Class) Pass.class, PassLoop::new);
  }

  // Set once, by create: a specialised copy of the loop can take no arguments.
  @SuppressWarnings("NullAway.Init")
  PathProblem<S, M> problem;

  @SuppressWarnings("NullAway.Init")
  Evaluator<S, M> heuristic;

  @SuppressWarnings("NullAway.Init")
  Run<?> run;

  @Nullable Repeats<S> repeats;

  /** Whether the problem's masks hold, which they do only for its own estimates. */
  boolean masked;

  /** The most that cost plus estimate may be. */
  double limit;

  /** The least cost plus estimate that went over the limit. */
  double overflow;

  /** The depth of the current path's last state, or -1 when the pass is finished. */
  int top = -1;

  /** Whether that state is a goal that {@link #advance} has yet to report. */
  boolean atGoal;

  private final List<Frame<S, M>> frames = new ArrayList<>();

  static <S, M extends Move<S>> Pass<S, M> create(
      PathProblem<S, M> problem,
      Evaluator<S, M> heuristic,
      Run<?> run,
      @Nullable Repeats<S> repeats) {
    @SuppressWarnings("unchecked") // The loop is new, and holds nothing yet.
    Pass<S, M> pass = (Pass<S, M>) Loops.BY_MODEL.create(problem, heuristic);
    pass.problem = problem;
    pass.heuristic = heuristic;
    pass.masked = !(heuristic instanceof IterativeDeepening.NoEstimate);
    pass.run = run;
    pass.repeats = repeats;
    return pass;
  }

  /** Begins a pass that moves the state in place, and has put it back when it finishes. */
  abstract void begin(S start, double estimate, double limit);

  /** Walks on to the next pause. */
  abstract Pause advance();

  final Frame<S, M> frame(int depth) {
    while (frames.size() <= depth) {
      frames.add(new Frame<>());
    }
    return frames.get(depth);
  }

  /** Leaves a level's place behind, and returns true: the loop's word for having paused. */
  final boolean record(
      int depth,
      S state,
      @Nullable List<M> moves,
      int next,
      long prunable,
      double cost,
      double estimate) {
    Frame<S, M> frame = frame(depth);
    frame.state = state;
    frame.moves = moves;
    frame.next = next;
    frame.prunable = prunable;
    frame.cost = cost;
    frame.estimate = estimate;
    return true;
  }

  /** Returns a new list of the current path's moves. */
  final List<M> path() {
    List<M> moves = new ArrayList<>(Math.max(0, top));
    for (int depth = 1; depth <= top; depth++) {
      moves.add(frames.get(depth).via);
    }
    return moves;
  }

  /** Returns the current path as each move's index among the moves of its state. */
  final int[] choices() {
    int[] choices = new int[Math.max(0, top)];
    for (int depth = 0; depth < top; depth++) {
      choices[depth] = frames.get(depth).next - 1;
    }
    return choices;
  }

  /** Makes the current path the one with these {@link #choices}, moving the start along it. */
  final void follow(S start, int[] choices) {
    top = 0;
    record(0, start, null, 0, 0, 0, heuristic.evaluate(start));
    for (int choice : choices) {
      Frame<S, M> from = frame(top);
      S state = from.state;
      List<M> moves = top == 0 ? problem.moves(state) : problem.movesAfter(state, from.via);
      from.moves = moves;
      from.next = choice + 1;
      M move = moves.get(choice);
      double cost = from.cost + Costs.checkStep(problem.stepCost(state, move), state, move);
      double estimate = heuristic.evaluateAfter(state, move, from.estimate);
      record(++top, move.apply(state), null, 0, 0, cost, estimate);
      frame(top).via = move;
    }
  }

  /** Saves or loads a pass that is under way from the start. */
  final void sync(Archive<S> archive, S start) {
    limit = archive.sync(limit);
    overflow = archive.sync(overflow);
    atGoal = archive.sync(atGoal);
    int[] choices = archive.sync(choices());
    int next = archive.sync(top < 0 ? 0 : frame(top).next);
    if (archive.isLoading()) {
      follow(start, choices);
      frame(top).next = next;
    }
    if (repeats != null) {
      repeats.sync(archive);
    }
  }
}
