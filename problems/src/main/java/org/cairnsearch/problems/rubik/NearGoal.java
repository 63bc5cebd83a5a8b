package org.cairnsearch.problems.rubik;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/**
 * The positions of phase 1 within a few turns of its goal, each with the set of turns that lead
 * closer. Most of a search's nodes are among them, and here each takes one look-up, not fifteen.
 *
 * <p>Upright images share an entry, and a key lies beside its value: a map with an array for each
 * would take two cache misses for every one here.
 */
final class NearGoal {
  static final int RADIUS = 6;

  /** The entry of a position that is further away. */
  static final int ABSENT = -1;

  /** The radius holds about 90,000 values of {@link PhaseOneSpace#index}. */
  private static final int SLOTS = 1 << 17;

  private static final int ALL_TURNS = (1 << Turn.COUNT) - 1;

  // Open addressing. A slot is one more than an index, or zero while it is free, and then an entry:
  // the set of turns in its low 18 bits, and the distance above them.
  private final int[] slots = new int[2 * SLOTS];

  // At symmetry * 32 + turn.
  private final byte[] images = new byte[16 * 32];
  private final byte[] preimages = new byte[16 * 32];

  NearGoal() {
    for (int s = 0; s < Symmetry.UPRIGHT.size(); s++) {
      for (Turn turn : Turn.ALL) {
        int image = Symmetry.UPRIGHT.get(s).apply(turn).index();
        images[s * 32 + turn.index()] = (byte) image;
        preimages[s * 32 + image] = (byte) turn.index();
      }
    }
    slots[find(0)] = 1;
    IntArrayList frontier = IntArrayList.of(0);
    for (int distance = 1; distance <= RADIUS; distance++) {
      var next = new IntArrayList();
      for (int i = 0; i < frontier.size(); i++) {
        expand(frontier.getInt(i), distance, next);
      }
      frontier = next;
    }
  }

  /** Returns the entry at an index of {@link PhaseOneSpace}. */
  int entry(int index) {
    int slot = find(index);
    return slots[slot] == 0 ? ABSENT : slots[slot + 1];
  }

  void forEachIndex(IntConsumer action) {
    for (int slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot] != 0) {
        action.accept(slots[slot] - 1);
      }
    }
  }

  /** Returns an entry's distance, or -1 if it is {@link #ABSENT}. */
  static int distance(int entry) {
    return entry >> Turn.COUNT;
  }

  /** Returns the set of turns that lead closer from a position with this entry and twist. */
  int closer(int entry, int twist) {
    int row = PhaseOneSpace.symmetry(twist) * 32;
    int turns = 0;
    for (int rest = entry & ALL_TURNS; rest != 0; rest &= rest - 1) {
      turns |= 1 << preimages[row + Integer.numberOfTrailingZeros(rest)];
    }
    return turns;
  }

  private void expand(int index, int distance, IntArrayList next) {
    for (Turn turn : Turn.ALL) {
      int twist = MoveTables.twist(PhaseOneSpace.twist(index), turn.index());
      int flip = MoveTables.flip(PhaseOneSpace.flip(index), turn.index());
      int slice = MoveTables.slice(PhaseOneSpace.slice(index), turn.index());
      int first = PhaseOneSpace.twistImage(twist, PhaseOneSpace.symmetry(twist));
      int back = turn.inverse().index();
      // A symmetric twist reaches the first of its class in several ways, each with its own index.
      for (int s = 0; s < Symmetry.UPRIGHT.size(); s++) {
        if (PhaseOneSpace.twistImage(twist, s) == first) {
          add(PhaseOneSpace.index(twist, flip, slice, s), distance, images[s * 32 + back], next);
        }
      }
    }
  }

  private void add(int index, int distance, int closerTurn, IntArrayList next) {
    int slot = find(index);
    if (slots[slot] == 0) {
      slots[slot] = index + 1;
      slots[slot + 1] = distance << Turn.COUNT;
      next.add(index);
    }
    if (distance(slots[slot + 1]) == distance) {
      slots[slot + 1] |= 1 << closerTurn;
    }
  }

  /** Returns where the index is, or else where it would go. */
  private int find(int index) {
    int slot = 2 * (HashCommon.mix(index) & (SLOTS - 1));
    while (slots[slot] != index + 1 && slots[slot] != 0) {
      slot = (slot + 2) & (2 * SLOTS - 1);
    }
    return slot;
  }
}
