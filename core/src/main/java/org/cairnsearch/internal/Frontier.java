package org.cairnsearch.internal;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * A queue of nodes, lowest priority first and then lowest tie-breaker.
 *
 * <p>It is a heap with two short cuts. A node that precedes all others, as the best child of the
 * last one often does, goes on a short stack. And once the heap is large, nodes that repeat a
 * recent pair of numbers join a group behind one entry. So with whole costs, where few pairs exist,
 * a node takes about five bytes and constant time.
 */
public final class Frontier {
  private static final int GROUP_FROM = 1 << 12;
  private static final int GROUP_SIZE = 1 << 12;
  private static final int RECENT = 1 << 12;
  private static final int STACK = 8;

  /** The stack and the recent pairs hold a priority's key, a tie-breaker's, and one more number. */
  private static final int STRIDE = 3;

  /** Its items are nodes, or the complements of groups' numbers. */
  private final PagedHeap heap = new PagedHeap();

  /** Nodes in falling order, none of which comes after any in the heap. */
  private final long[] stack = new long[STRIDE * STACK];

  /** Where the stack's last node is, or less than zero. */
  private int top = -STRIDE;

  private final List<IntArrayList> groups = new ArrayList<>();
  private final IntArrayList freeGroups = new IntArrayList();

  /** Pairs by their hash, each with its open group or -1. */
  private long[] recent = {};

  /** Returns whether no node is waiting. */
  public boolean isEmpty() {
    return top < 0 && heap.size() == 0;
  }

  /** Returns the first node's priority, or infinity if there is none. */
  public double priority() {
    return isEmpty() ? Double.POSITIVE_INFINITY : number(top < 0 ? heap.major(0) : stack[top]);
  }

  /** Returns the first node's tie-breaker. */
  public double tie() {
    return number(top < 0 ? heap.minor(0) : stack[top + 1]);
  }

  /** Adds a node, which may be there already. Both numbers must be zero or more. */
  public void push(double priority, double tie, int node) {
    long major = key(priority);
    long minor = key(tie);
    if (heap.size() > 0 && precedes(heap.major(0), heap.minor(0), major, minor)) {
      pushToHeap(major, minor, node);
      return;
    }
    top += STRIDE;
    int at = top;
    while (at > 0 && precedes(stack[at - STRIDE], stack[at - STRIDE + 1], major, minor)) {
      at -= STRIDE;
      write(stack, at + STRIDE, stack[at], stack[at + 1], stack[at + 2]);
    }
    write(stack, at, major, minor, node);
    if (top + STRIDE == stack.length) {
      pushToHeap(stack[0], stack[1], (int) stack[2]);
      System.arraycopy(stack, STRIDE, stack, 0, top);
      top -= STRIDE;
    }
  }

  /** Removes the first node and returns it. */
  public int pop() {
    if (top >= 0) {
      top -= STRIDE;
      return (int) stack[top + STRIDE + 2];
    }
    int first = heap.firstItem();
    if (first >= 0) {
      heap.removeFirst();
      return first;
    }
    IntArrayList group = groups.get(~first);
    int node = group.popInt();
    if (group.isEmpty()) {
      int slot = recentSlot(heap.major(0), heap.minor(0));
      if (recent[slot + 2] == ~first) {
        recent[slot + 2] = -1;
      }
      freeGroups.add(~first);
      heap.removeFirst();
    }
    return node;
  }

  /** Returns the least that the function gives for any node's priority and tie-breaker. */
  public double min(DoubleBinaryOperator function) {
    double min = Double.POSITIVE_INFINITY;
    for (int at = 0; at <= top; at += STRIDE) {
      min = Math.min(min, function.applyAsDouble(number(stack[at]), number(stack[at + 1])));
    }
    for (int i = 0; i < heap.size(); i++) {
      min = Math.min(min, function.applyAsDouble(number(heap.major(i)), number(heap.minor(i))));
    }
    return min;
  }

  private void pushToHeap(long major, long minor, int node) {
    if (heap.size() < GROUP_FROM && recent.length == 0) {
      heap.add(major, minor, node);
    } else {
      pushToGroup(major, minor, node);
    }
  }

  private void pushToGroup(long major, long minor, int node) {
    if (recent.length == 0) {
      recent = new long[STRIDE * RECENT];
      Arrays.fill(recent, Long.MAX_VALUE);
    }
    int slot = recentSlot(major, minor);
    if (recent[slot] != major || recent[slot + 1] != minor) {
      write(recent, slot, major, minor, -1);
      heap.add(major, minor, node);
      return;
    }
    int group = (int) recent[slot + 2];
    if (group < 0 || groups.get(group).size() == GROUP_SIZE) {
      if (freeGroups.isEmpty()) {
        freeGroups.add(groups.size());
        groups.add(new IntArrayList(4));
      }
      group = freeGroups.popInt();
      recent[slot + 2] = group;
      heap.add(major, minor, ~group);
    }
    groups.get(group).add(node);
  }

  private static int recentSlot(long major, long minor) {
    long bits = major + (minor >>> 21) + Long.hashCode(minor);
    return STRIDE * ((int) HashCommon.murmurHash3(bits) & (RECENT - 1));
  }

  private static boolean precedes(long major, long minor, long otherMajor, long otherMinor) {
    return major < otherMajor || (major == otherMajor && minor < otherMinor);
  }

  /** Returns a key that sorts as the number does. Adding zero makes the two zeros one. */
  private static long key(double number) {
    return Double.doubleToRawLongBits(number + 0.0);
  }

  private static double number(long key) {
    return Double.longBitsToDouble(key);
  }

  private static void write(long[] entries, int at, long major, long minor, long third) {
    entries[at] = major;
    entries[at + 1] = minor;
    entries[at + 2] = third;
  }
}
