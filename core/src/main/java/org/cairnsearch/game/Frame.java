package org.cairnsearch.game;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;

/** A position on the engine's path. Its scores are for its own side to move. */
@SuppressWarnings("NullAway.Init") // Frames are reused, and filled in when a position is opened.
final class Frame<S, M> {
  private static final long[] NONE = {};

  /** The move that led here. */
  M via;

  S state;
  List<M> moves;
  int count;
  boolean max;

  /** The moves left to the horizon; zero or less where only forcing moves are followed. */
  int depth;

  double alpha;
  double beta;

  /** What {@link #alpha} was on entry. */
  double floor;

  /** The game's bound on the score. */
  double ceiling;

  double best;
  int bestIndex;

  /** What is proved about {@link #best}, if no move is left out. */
  int proof;

  long key;
  double banked;
  long stepsAtEntry;

  /** The table's best move, or -1. */
  int hint;

  /** How many moves have been taken up, and the index of the last. */
  int taken;

  int index;

  /** Whether that move is being searched with a null window, and whether it needs a full one. */
  boolean scouting;

  boolean again;

  /** The moves not yet taken up, as {@link MoveOrder} ranks them; -1 of them before that. */
  long[] ranks = NONE;

  int ranked;

  /** The numbers of the last two moves that cut a search short at this ply. */
  int killer;

  int olderKiller;

  // A reference is stored only when it changes, since each store costs a collector's barrier.
  @SuppressWarnings("ReferenceEquality")
  void hold(S position) {
    if (state != position) {
      state = position;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  void begin(List<M> list, int size) {
    if (moves != list) {
      moves = list;
    }
    count = size;
    taken = 0;
    ranked = -1;
    again = false;
  }

  long[] roomForRanks() {
    if (ranks.length < count) {
      checkState(
          count <= MoveOrder.MAX_MOVES,
          "A position has %s moves; the most is %s",
          count,
          MoveOrder.MAX_MOVES);
      ranks = new long[count + count / 2];
    }
    return ranks;
  }
}
