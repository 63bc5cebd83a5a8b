package org.cairnsearch.internal;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.cairnsearch.Packing;
import org.jspecify.annotations.Nullable;

/**
 * The distinct values that a search has met, numbered from 0 in the order of meeting, each with a
 * cost and a parent.
 *
 * <p>With a {@link Packing} a node takes 20 bytes and its share of the index. Without one, the
 * value itself is kept too, and its hash code serves as its key. Nodes live in pages, so growth
 * never copies them.
 *
 * @param <K> the type of value
 */
public final class NodeStore<K> {
  /** Stands for a missing node, or a root's parent. */
  public static final int NONE = -1;

  private static final int PAGE_BITS = 10;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int FIRST_ROOM = 128;
  private static final int CACHED = 1 << 11;

  private final @Nullable Packing<K> packing;

  /** Each node's key beside the bits of its cost, so that one cache miss fetches both. */
  private long[][] keysAndCosts = new long[4][];

  private int[][] parents = new int[4][];
  private @Nullable Object[][] values = new Object[4][];

  // Exactly one of the two indexes exists.
  private @Nullable DenseIndex dense;
  private @Nullable HashIndex hashed;
  private int size;
  private int room;

  /** Creates an empty store, which packs its values if it can. */
  public NodeStore(@Nullable Packing<K> packing) {
    this.packing = packing;
    this.dense = packing != null ? new DenseIndex() : null;
    this.hashed = packing != null ? null : new HashIndex();
  }

  /** Returns the number of nodes. */
  public int size() {
    return size;
  }

  /** Returns whether values are packed, so that {@link #add} keeps no reference to them. */
  public boolean isPacked() {
    return packing != null;
  }

  /** Returns the key to find or add the value with. */
  public long keyOf(K value) {
    return packing != null ? packing.pack(value) : requireNonNull(value).hashCode();
  }

  /** Returns the value's node, or {@link #NONE}. */
  public int find(long key, K value) {
    return dense != null
        ? dense.find(key)
        : requireNonNull(hashed).find(HashCommon.murmurHash3(key), this, key, value);
  }

  /** Returns whether keys alone find nodes, in an index that has outgrown the nearest caches. */
  boolean gainsFromFetching() {
    return hashed != null && packing != null && size > CACHED;
  }

  /** Brings the keys' places in the hashed index into the processor's cache. */
  void fetch(long[] keys, int count) {
    HashIndex index = requireNonNull(hashed);
    for (int i = 0; i < count; i++) {
      index.fetch(HashCommon.murmurHash3(keys[i]));
    }
  }

  /** Adds a value that is absent and, unless it is packed, will not change. Returns its node. */
  public int add(long key, K value, double cost, int parent) {
    int node = size;
    if (node == room) {
      grow();
    }
    keysAndCosts[node >>> PAGE_BITS][2 * offset(node)] = key;
    if (packing == null) {
      values[node >>> PAGE_BITS][offset(node)] = value;
    }
    setCost(node, cost);
    setParent(node, parent);
    if (dense != null && !dense.put(key, node)) {
      switchToHashing();
    }
    if (hashed != null) {
      hashed.add(HashCommon.murmurHash3(key), node);
    }
    size++;
    return node;
  }

  /** Removes the newest node. */
  public void removeLast() {
    long key = key(--size);
    if (dense != null) {
      dense.put(key, NONE);
    } else {
      requireNonNull(hashed).remove(HashCommon.murmurHash3(key), size);
    }
  }

  /** Returns the node's value: unpacked into {@code spare}, or else the one that was added. */
  @SuppressWarnings("unchecked") // Only add writes the array.
  public K value(int node, K spare) {
    return packing != null
        ? packing.unpack(key(node), spare)
        : (K) requireNonNull(values[node >>> PAGE_BITS][offset(node)]);
  }

  /** Returns whether the node is the one for the value. */
  public boolean holds(int node, long key, K value) {
    return key(node) == key && (packing != null || value(node, value).equals(value));
  }

  /** Returns the node's cost. */
  public double cost(int node) {
    return Double.longBitsToDouble(keysAndCosts[node >>> PAGE_BITS][2 * offset(node) + 1]);
  }

  /** Sets the node's cost. */
  public void setCost(int node, double cost) {
    keysAndCosts[node >>> PAGE_BITS][2 * offset(node) + 1] = Double.doubleToRawLongBits(cost);
  }

  /** Returns the node's parent, or {@link #NONE}. */
  public int parent(int node) {
    return parents[node >>> PAGE_BITS][offset(node)];
  }

  /** Sets the node's parent. */
  public void setParent(int node, int parent) {
    parents[node >>> PAGE_BITS][offset(node)] = parent;
  }

  long key(int node) {
    return keysAndCosts[node >>> PAGE_BITS][2 * offset(node)];
  }

  private static int offset(int node) {
    return node & (PAGE - 1);
  }

  /** The first page starts short, since most searches are small. */
  private void grow() {
    int page = room >>> PAGE_BITS;
    if (page == parents.length) {
      keysAndCosts = Arrays.copyOf(keysAndCosts, 2 * page);
      parents = Arrays.copyOf(parents, 2 * page);
      values = Arrays.copyOf(values, 2 * page);
    }
    int length = room < PAGE ? Math.max(FIRST_ROOM, 2 * room) : PAGE;
    boolean fresh = offset(room) == 0;
    keysAndCosts[page] = Arrays.copyOf(fresh ? new long[0] : keysAndCosts[page], 2 * length);
    parents[page] = Arrays.copyOf(fresh ? new int[0] : parents[page], length);
    values[page] = Arrays.copyOf(fresh ? new Object[0] : values[page], isPacked() ? 0 : length);
    room = page * PAGE + length;
  }

  private void switchToHashing() {
    HashIndex index = new HashIndex();
    for (int node = 0; node < size; node++) {
      index.add(HashCommon.murmurHash3(key(node)), node);
    }
    dense = null;
    hashed = index;
  }
}
