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
 * <p>It is a four-way heap in pages. Once that is large, nodes that repeat a recent pair of numbers
 * join a group behind one entry. So with whole costs, where few pairs exist, a node takes about
 * five bytes and constant time.
 */
public final class Frontier {
  private static final int PAGE_BITS = 9;
  private static final int PAGE = 1 << PAGE_BITS;

  /** An entry is a priority, a tie-breaker, and a node or the complement of a group's number. */
  private static final int STRIDE = 3;

  /** With the root here, the four children of an entry begin at a multiple of four: in one page. */
  private static final int ROOT = 3;

  private static final int GROUP_FROM = 1 << 12;
  private static final int GROUP_SIZE = 1 << 12;
  private static final int RECENT = 1 << 12;

  private double[][] pages = {new double[STRIDE * PAGE]};
  private int end = ROOT;
  private final List<IntArrayList> groups = new ArrayList<>();
  private final IntArrayList freeGroups = new IntArrayList();

  /** Pairs by their hash, laid out like entries; the third number is the open group, or -1. */
  private double[] recent = {};

  /** Returns whether no node is waiting. */
  public boolean isEmpty() {
    return end == ROOT;
  }

  /** Returns the first node's priority, or infinity if there is none. */
  public double priority() {
    return isEmpty() ? Double.POSITIVE_INFINITY : pages[0][STRIDE * ROOT];
  }

  /** Returns the first node's tie-breaker. */
  public double tie() {
    return pages[0][STRIDE * ROOT + 1];
  }

  /** Adds a node, which may be there already. */
  public void push(double priority, double tie, int node) {
    if (end < GROUP_FROM && recent.length == 0) {
      insert(priority, tie, node);
    } else {
      pushToGroup(priority, tie, node);
    }
  }

  /** Removes the first node and returns it. */
  public int pop() {
    int first = (int) pages[0][STRIDE * ROOT + 2];
    if (first >= 0) {
      removeRoot();
      return first;
    }
    IntArrayList group = groups.get(~first);
    int node = group.popInt();
    if (group.isEmpty()) {
      int slot = recentSlot(priority(), tie());
      if (recent[slot + 2] == ~first) {
        recent[slot + 2] = -1;
      }
      freeGroups.add(~first);
      removeRoot();
    }
    return node;
  }

  /** Returns the least that the function gives for any node's priority and tie-breaker. */
  public double min(DoubleBinaryOperator function) {
    double min = Double.POSITIVE_INFINITY;
    for (int entry = ROOT; entry < end; entry++) {
      double[] page = pages[entry >>> PAGE_BITS];
      min = Math.min(min, function.applyAsDouble(page[at(entry)], page[at(entry) + 1]));
    }
    return min;
  }

  private void pushToGroup(double priority, double tie, int node) {
    if (recent.length == 0) {
      recent = new double[STRIDE * RECENT];
      Arrays.fill(recent, Double.NaN);
    }
    int slot = recentSlot(priority, tie);
    if (recent[slot] != priority || recent[slot + 1] != tie) {
      write(recent, slot, priority, tie, -1);
      insert(priority, tie, node);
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
      insert(priority, tie, ~group);
    }
    groups.get(group).add(node);
  }

  private static int recentSlot(double priority, double tie) {
    long bits = Double.doubleToRawLongBits(priority) + (Double.doubleToRawLongBits(tie) >>> 21);
    return STRIDE * ((int) HashCommon.murmurHash3(bits + Double.hashCode(tie)) & (RECENT - 1));
  }

  private void insert(double priority, double tie, int item) {
    int hole = end++;
    if (at(hole) == 0) {
      addPage(hole >>> PAGE_BITS);
    }
    double[] page = pages[hole >>> PAGE_BITS];
    while (hole > ROOT) {
      int parent = (hole >>> 2) + 2;
      double[] above = pages[parent >>> PAGE_BITS];
      int from = at(parent);
      if (precedes(above[from], above[from + 1], priority, tie)) {
        break;
      }
      write(page, at(hole), above[from], above[from + 1], above[from + 2]);
      hole = parent;
      page = above;
    }
    write(page, at(hole), priority, tie, item);
  }

  private void removeRoot() {
    double[] last = pages[--end >>> PAGE_BITS];
    double priority = last[at(end)];
    double tie = last[at(end) + 1];
    double item = last[at(end) + 2];
    int hole = ROOT;
    double[] page = pages[0];
    while (4L * (hole - 2) < end) {
      int child = 4 * (hole - 2);
      double[] below = pages[child >>> PAGE_BITS];
      int first = at(child);
      int best = 0;
      for (int i = 1, count = Math.min(4, end - child); i < count; i++) {
        int a = first + STRIDE * i;
        int b = first + STRIDE * best;
        best = precedes(below[a], below[a + 1], below[b], below[b + 1]) ? i : best;
      }
      int from = first + STRIDE * best;
      if (!precedes(below[from], below[from + 1], priority, tie)) {
        break;
      }
      write(page, at(hole), below[from], below[from + 1], below[from + 2]);
      hole = child + best;
      page = below;
    }
    write(page, at(hole), priority, tie, item);
  }

  private void addPage(int page) {
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if (pages[page] == null) {
      pages[page] = new double[STRIDE * PAGE];
    }
  }

  private static boolean precedes(double priority, double tie, double other, double otherTie) {
    return priority < other || (priority == other && tie < otherTie);
  }

  private static int at(int entry) {
    return STRIDE * (entry & (PAGE - 1));
  }

  private static void write(double[] page, int at, double priority, double tie, double item) {
    page[at] = priority;
    page[at + 1] = tie;
    page[at + 2] = item;
  }
}
