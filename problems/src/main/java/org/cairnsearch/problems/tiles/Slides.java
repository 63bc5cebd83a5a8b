package org.cairnsearch.problems.tiles;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The slides from one cell. It is one class for every length, unlike {@code List.of}, so a solver's
 * calls on it are inlined.
 */
final class Slides extends AbstractList<Slide> implements RandomAccess {
  private final Slide[] slides;
  private final int size;

  // Copies from the first three slides, to save a load each. Only a search's start has four.
  private final int from0;
  private final int from1;
  private final int from2;
  private final long behind0;
  private final long behind1;
  private final long behind2;

  Slides(List<Slide> list) {
    slides = list.toArray(new Slide[0]);
    size = slides.length;
    from0 = slides[0].from;
    from1 = slides[1 % size].from;
    from2 = slides[2 % size].from;
    behind0 = slides[0].behind;
    behind1 = size > 1 ? slides[1].behind : 0;
    behind2 = size > 2 ? slides[2].behind : 0;
  }

  /**
   * Returns a mask of the first three slides that take a tile away from its home. It has no
   * branches, since a processor could only guess at them.
   *
   * @param offset a tile's number less that of its home
   */
  long awayFromHome(short[] tiles, int offset) {
    return (behind0 << offset >>> tiles[from0] & 1)
        | (behind1 << offset >>> tiles[from1] & 1) << 1
        | (behind2 << offset >>> tiles[from2] & 1) << 2;
  }

  @Override
  public Slide get(int index) {
    return slides[index];
  }

  @Override
  public int size() {
    return size;
  }
}
