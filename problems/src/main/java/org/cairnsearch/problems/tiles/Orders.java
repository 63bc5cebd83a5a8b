package org.cairnsearch.problems.tiles;

import com.google.common.math.IntMath;

/**
 * The orders in which up to seven tiles can be read off a board, numbered from 0. A vertical slide
 * shifts one tile past others in that order.
 */
final class Orders {
  final int count;
  private final int tiles;
  private final byte[] places;
  private final short[] shifted;

  Orders(int tiles) {
    this.tiles = tiles;
    count = IntMath.factorial(tiles);
    places = new byte[count * tiles];
    shifted = new short[count * tiles * tiles];
    for (int order = 0; order < count; order++) {
      int[] placeOfTile = unrank(order);
      for (int tile = 0; tile < tiles; tile++) {
        places[order * tiles + tile] = (byte) placeOfTile[tile];
        for (int to = 0; to < tiles; to++) {
          shifted[shift(placeOfTile[tile], to) * count + order] =
              (short) rank(moved(placeOfTile, tile, to));
        }
      }
    }
  }

  /** Returns the number of the shift that takes the tile at one place to another. */
  int shift(int from, int to) {
    return from * tiles + to;
  }

  int after(int order, int shift) {
    return shifted[shift * count + order];
  }

  int place(int order, int tile) {
    return places[order * tiles + tile];
  }

  /** Reads the places as a Lehmer code: each counts only the lower places that are still free. */
  static int rank(int[] placeOfTile) {
    int rank = 0;
    int free = -1;
    for (int tile = 0; tile < placeOfTile.length; tile++) {
      int bit = 1 << placeOfTile[tile];
      rank = rank * (placeOfTile.length - tile) + Integer.bitCount(free & (bit - 1));
      free ^= bit;
    }
    return rank;
  }

  private int[] unrank(int order) {
    int[] placeOfTile = new int[tiles];
    for (int tile = tiles - 1, rest = order; tile >= 0; rest /= tiles - tile, tile--) {
      placeOfTile[tile] = rest % (tiles - tile);
      for (int later = tile + 1; later < tiles; later++) {
        placeOfTile[later] += placeOfTile[later] >= placeOfTile[tile] ? 1 : 0;
      }
    }
    return placeOfTile;
  }

  private static int[] moved(int[] placeOfTile, int mover, int to) {
    int[] moved = new int[placeOfTile.length];
    for (int tile = 0; tile < moved.length; tile++) {
      int closedUp = placeOfTile[tile] - (placeOfTile[tile] > placeOfTile[mover] ? 1 : 0);
      moved[tile] = tile == mover ? to : closedUp + (closedUp >= to ? 1 : 0);
    }
    return moved;
  }
}
