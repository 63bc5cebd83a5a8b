package org.cairnsearch.game;

import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;

/** Ranks moves by the game's priority, then as killers, then by their history of cut-offs. */
final class MoveOrder {
  /** A rank holds 32 bits of priority, 8 of what was learnt and 24 of inverted index. */
  static final int MAX_MOVES = (1 << 24) - 1;

  private static final int MAX_KNOWN = 1 << 13;

  /**
   * The moves that have cut a search short. The loop works out their hashes itself, where that call
   * can be inlined; no two share a record, so the order does not depend on those hashes.
   */
  private @Nullable Known[] slots = new Known[64];

  private int size;

  static long rank(double priority, int learnt, int index) {
    int bits = Float.floatToRawIntBits((float) priority + 0f);
    int ordered = bits ^ (bits >> 31 >>> 1);
    return (long) ordered << 32 | (long) learnt << 24 | (MAX_MOVES - index);
  }

  static int index(long rank) {
    return MAX_MOVES - (int) (rank & MAX_MOVES);
  }

  /** Returns from 0 to 255 how well the move has done so far. */
  int learnt(Frame<?, ?> frame, Object move, int hash) {
    Known known = slots[slotOf(move, hash)];
    if (known == null) {
      return 0;
    }
    if (known.number == frame.killer) {
      return 255;
    }
    if (known.number == frame.olderKiller) {
      return 254;
    }
    // A float's top bits are a logarithm, with eight steps to each doubling.
    float history = 1 + (frame.max ? known.forMax : known.forMin);
    return Math.min(253, (Float.floatToRawIntBits(history) >> 20) - (127 << 3));
  }

  /** Notes that the move cut the frame's search short. */
  void reward(Frame<?, ?> frame, Object move, int hash) {
    Known known = slots[slotOf(move, hash)];
    if (known == null) {
      if (size == MAX_KNOWN) {
        return;
      }
      known = add(move, hash);
    }
    if (known.number != frame.killer) {
      frame.olderKiller = frame.killer;
      frame.killer = known.number;
    }
    float depth = (float) Math.min(frame.depth, 16);
    if (frame.max) {
      known.forMax += depth * depth;
    } else {
      known.forMin += depth * depth;
    }
  }

  /**
   * Takes the best of the frame's ranked moves. Near the horizon only the first few are chosen with
   * care: if none of them cuts the search short, all will probably be needed.
   */
  static int takeNext(Frame<?, ?> frame) {
    long[] ranks = frame.ranks;
    int last = --frame.ranked;
    long best = ranks[last];
    if (frame.taken <= 2 * Math.min(Math.max(frame.depth, 1), 16)) {
      int at = last;
      for (int i = 0; i < last; i++) {
        if (ranks[i] > best) {
          best = ranks[i];
          at = i;
        }
      }
      ranks[at] = ranks[last];
    }
    return index(best);
  }

  @SuppressWarnings("ReferenceEquality") // Most moves are made once, which spares calling equals.
  private int slotOf(Object move, int hash) {
    int mask = slots.length - 1;
    for (int slot = HashCommon.mix(hash) & mask; ; slot = (slot + 1) & mask) {
      Known known = slots[slot];
      if (known == null || known.move == move || (known.hash == hash && known.move.equals(move))) {
        return slot;
      }
    }
  }

  private Known add(Object move, int hash) {
    if (4 * ++size > slots.length) {
      @Nullable Known[] old = slots;
      slots = new Known[2 * old.length];
      for (Known known : old) {
        if (known != null) {
          slots[slotOf(known.move, known.hash)] = known;
        }
      }
    }
    Known known = new Known(move, hash, size);
    slots[slotOf(move, hash)] = known;
    return known;
  }

  private static final class Known {
    final Object move;
    final int hash;
    final int number;
    float forMax;
    float forMin;

    Known(Object move, int hash, int number) {
      this.move = move;
      this.hash = hash;
      this.number = number;
    }
  }
}
