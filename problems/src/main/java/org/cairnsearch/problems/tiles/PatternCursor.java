package org.cairnsearch.problems.tiles;

import static org.cairnsearch.problems.tiles.PatternDatabases.VIEWS;

import org.cairnsearch.problems.tiles.PatternDatabases.Role;

/**
 * One board's position and distance in each pattern of each view. A slide changes only the patterns
 * of the tile that moves: for the others, the blank stays within its region.
 *
 * <p>A depth-first search estimates a slide, makes it and takes it back. The cursor remembers
 * enough that only the first of the three looks anything up.
 */
final class PatternCursor {
  private static final int NONE = -1;
  private static final int TRAIL_SLIDES = 128;

  /** A board that is only stored, as by A*, has fewer slides taken back and so gets no trail. */
  private static final int UNDOS_BEFORE_TRAIL = 8;

  private static final long[] NO_TRAIL = {};

  final PatternDatabases databases;

  /** By slot: the position, above eight bits for the distance. */
  private final long[] entries;

  private int direct;
  private int reflected;

  // The direction of the slide that was last estimated from here, and the entries that it gives.
  private int estimatedWay = NONE;
  private long nextDirect;
  private long nextReflected;

  /** A ring with three longs for each recent slide: its direction, and the entries it replaced. */
  private long[] trail = NO_TRAIL;

  private int trailTop;
  private int trailLength;
  private int undos;

  PatternCursor(PatternDatabases databases, long[] entries) {
    this.databases = databases;
    this.entries = entries;
    for (int slot = 0; slot < entries.length; slot += VIEWS) {
      direct += distance(entries[slot]);
      reflected += distance(entries[slot + 1]);
    }
  }

  static long entry(long position, int distance) {
    return position << Byte.SIZE | distance;
  }

  private static int distance(long entry) {
    return (int) entry & 0xFF;
  }

  PatternCursor copy() {
    return new PatternCursor(databases, entries.clone());
  }

  int estimate() {
    return Math.max(direct, reflected);
  }

  int estimateAfter(int tile, int way) {
    Role role = databases.roles[tile * VIEWS];
    Role mirrored = databases.roles[tile * VIEWS + 1];
    long nowDirect = entries[role.slot()];
    long nowReflected = entries[mirrored.slot()];
    estimatedWay = way;
    nextDirect = lookUp(role, nowDirect, way);
    nextReflected = lookUp(mirrored, nowReflected, way);
    return Math.max(
        direct + distance(nextDirect) - distance(nowDirect),
        reflected + distance(nextReflected) - distance(nowReflected));
  }

  private static long lookUp(Role role, long entry, int way) {
    long position = role.space().after(entry >>> Byte.SIZE, role.member(), way ^ role.turn());
    return entry(
        position, role.table().distanceNear(role.space().index(position), distance(entry)));
  }

  void slide(int tile, int way) {
    if (way != estimatedWay) {
      var unused = estimateAfter(tile, way);
    }
    if (trail.length > 0) {
      int at = 3 * (++trailTop & (TRAIL_SLIDES - 1));
      trailLength = Math.min(trailLength + 1, TRAIL_SLIDES);
      trail[at] = way;
      trail[at + 1] = entries[databases.roles[tile * VIEWS].slot()];
      trail[at + 2] = entries[databases.roles[tile * VIEWS + 1].slot()];
    }
    replace(tile, nextDirect, nextReflected);
  }

  void undo(int tile, int way) {
    int at = 3 * (trailTop & (TRAIL_SLIDES - 1));
    if (trailLength > 0 && trail[at] == way) {
      trailTop--;
      trailLength--;
      replace(tile, trail[at + 1], trail[at + 2]);
      return;
    }
    slide(tile, Grid.opposite(way));
    trailLength = 0;
    if (trail.length == 0 && ++undos == UNDOS_BEFORE_TRAIL) {
      trail = new long[3 * TRAIL_SLIDES];
    }
  }

  private void replace(int tile, long newDirect, long newReflected) {
    int slot = databases.roles[tile * VIEWS].slot();
    int mirroredSlot = databases.roles[tile * VIEWS + 1].slot();
    direct += distance(newDirect) - distance(entries[slot]);
    reflected += distance(newReflected) - distance(entries[mirroredSlot]);
    entries[slot] = newDirect;
    entries[mirroredSlot] = newReflected;
    estimatedWay = NONE;
  }
}
