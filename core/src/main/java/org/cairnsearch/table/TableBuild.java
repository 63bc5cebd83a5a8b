package org.cairnsearch.table;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One breadth-first search from the goals of an abstraction. Layers are bit sets, so the order in
 * which threads find an index cannot change the result.
 */
final class TableBuild {
  private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(long[].class);

  /** The words of a bit set that a thread takes at a time, between looks at the interrupt flag. */
  private static final int CHUNK = 256;

  private final Abstraction abstraction;
  private final long size;
  private final boolean compact;
  private final int threads;
  private final DoubleConsumer progress;

  private final long[] seen;
  private long[] frontier;
  private long[] next;
  private long seenCount;
  private long frontierCount;

  private int bits;
  private long[] entries;
  private int reportedPercent;

  TableBuild(Abstraction abstraction, int threads, DoubleConsumer progress) {
    DistanceTable.checkUsable(abstraction);
    this.abstraction = abstraction;
    this.size = abstraction.size();
    this.compact = abstraction.compact();
    this.progress = progress;
    int words = DistanceTable.wordCount(size, 1);
    this.threads = Math.min(threads, 1 + words / CHUNK);
    seen = new long[words];
    frontier = new long[words];
    next = new long[words];
    if (size % 64 != 0) {
      seen[words - 1] = -1L << size; // The bits past the end never count as unseen.
    }
    bits = compact ? DistanceTable.COMPACT_BITS : DistanceTable.PLAIN_BITS;
    entries = unreachableEntries();
  }

  DistanceTable run() {
    progress.accept(0);
    var buffer = new IndexBuffer(size);
    mark(buffer, buffer.loadGoals(abstraction));
    boolean backward = false;
    for (int depth = 0; closeLayer(depth, backward); depth++) {
      // Once few indices are left, it is quicker to ask each whether it touches the frontier.
      backward = abstraction.reversible() && size - seenCount < frontierCount;
      findNextLayer(backward);
    }
    progress.accept(1);
    return new DistanceTable(abstraction, bits, entries);
  }

  private void expandFrontier(int from, int to, IndexBuffer buffer) {
    for (int w = from; w < to; w++) {
      for (long rest = frontier[w]; rest != 0; rest &= rest - 1) {
        mark(buffer, buffer.loadNeighbors(abstraction, lowestIndex(w, rest)));
      }
    }
  }

  /** Adds indices to the next layer. Those seen before are dropped when the layer is closed. */
  private void mark(IndexBuffer buffer, int count) {
    long[] layer = next;
    for (int i = 0; i < count; i++) {
      long index = buffer.get(i);
      int w = (int) (index >>> 6);
      if (threads == 1) {
        layer[w] |= 1L << index;
      } else if (((layer[w] | seen[w]) & (1L << index)) == 0) {
        var unused = (long) WORD.getAndBitwiseOr(layer, w, 1L << index);
      }
    }
  }

  private void scanUnseen(int from, int to, IndexBuffer buffer) {
    for (int w = from; w < to; w++) {
      for (long rest = ~seen[w]; rest != 0; rest &= rest - 1) {
        int count = buffer.loadNeighbors(abstraction, lowestIndex(w, rest));
        long touches = 0;
        for (int i = 0; i < count; i++) {
          long neighbor = buffer.get(i);
          touches |= frontier[(int) (neighbor >>> 6)] >>> neighbor;
        }
        next[w] |= Long.lowestOneBit(rest) & -(touches & 1);
      }
    }
  }

  /** Makes the new indices the frontier, stores their depth, and returns whether there are any. */
  private boolean closeLayer(int depth, boolean backward) {
    if (!backward) { // A backward scan meets every alias by itself.
      markAliases();
    }
    long[] layer = next;
    next = frontier;
    frontier = layer;
    Arrays.fill(next, 0);
    frontierCount = 0;
    for (int w = 0; w < layer.length; w++) {
      layer[w] &= ~seen[w];
      seen[w] |= layer[w];
      frontierCount += Long.bitCount(layer[w]);
    }
    if (frontierCount == 0) {
      return false;
    }
    seenCount += frontierCount;
    if (!compact && depth == (1 << bits) - 1) {
      widenEntries();
    }
    for (int w = 0; w < layer.length; w++) {
      for (long rest = layer[w]; rest != 0; rest &= rest - 1) {
        store(lowestIndex(w, rest), compact ? depth % 3 : depth);
      }
    }
    return true;
  }

  private void markAliases() {
    var buffer = new IndexBuffer(size);
    for (int w = 0; w < next.length; w++) {
      for (long rest = next[w] & ~seen[w]; rest != 0; rest &= rest - 1) {
        mark(buffer, buffer.loadAliases(abstraction, lowestIndex(w, rest)));
      }
      if (w % CHUNK == 0) {
        checkNotInterrupted();
      }
    }
  }

  /** Writes {@code value} over an entry that is still all ones. */
  private void store(long index, int value) {
    long bit = index * bits;
    entries[(int) (bit >>> 6)] ^= (long) (value ^ ((1 << bits) - 1)) << bit;
  }

  private void widenEntries() {
    int unreachable = (1 << bits) - 1;
    checkArgument(
        bits < DistanceTable.MAX_BITS,
        "The abstraction has distances over %s. Use a coarser or a compact one.",
        unreachable - 1);
    var narrow = new DistanceTable(abstraction, bits, entries);
    bits *= 2;
    entries = unreachableEntries();
    for (long index = 0; index < size; index++) {
      int entry = narrow.entry(index);
      if (entry != unreachable) {
        store(index, entry);
      }
    }
  }

  private long[] unreachableEntries() {
    long[] words = new long[DistanceTable.wordCount(size, bits)];
    Arrays.fill(words, -1L);
    return words;
  }

  /** Shares one layer among the threads, this one included. None of them outlives the call. */
  private void findNextLayer(boolean backward) {
    var cursor = new AtomicInteger();
    var failure = new AtomicReference<@Nullable Throwable>();
    var workers = new ArrayList<Thread>();
    try {
      for (int i = 1; i < threads; i++) {
        var worker = new Thread(() -> takeChunks(backward, cursor, false), "cairn-table-" + i);
        worker.setUncaughtExceptionHandler(
            (thread, thrown) -> {
              failure.set(thrown);
              cursor.set(seen.length);
            });
        worker.start();
        workers.add(worker);
      }
      takeChunks(backward, cursor, true);
    } finally {
      cursor.set(seen.length);
      workers.forEach(Uninterruptibles::joinUninterruptibly);
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IllegalStateException(thrown);
    }
  }

  private void takeChunks(boolean backward, AtomicInteger cursor, boolean isCaller) {
    var buffer = new IndexBuffer(size);
    for (int from = cursor.getAndAdd(CHUNK); from < seen.length; from = cursor.getAndAdd(CHUNK)) {
      int to = Math.min(from + CHUNK, seen.length);
      if (backward) {
        scanUnseen(from, to, buffer);
      } else {
        expandFrontier(from, to, buffer);
      }
      if (isCaller) {
        checkNotInterrupted();
        report((seenCount - frontierCount * (1 - (double) to / seen.length)) / size);
      }
    }
  }

  private void report(double fraction) {
    int percent = (int) (100 * fraction);
    if (percent > reportedPercent && percent < 100) {
      reportedPercent = percent;
      progress.accept(fraction);
    }
  }

  private static long lowestIndex(int word, long set) {
    return ((long) word << 6) + Long.numberOfTrailingZeros(set);
  }

  static void checkNotInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  static CancellationException interrupted() {
    return new CancellationException("Interrupted while preparing a distance table");
  }
}
