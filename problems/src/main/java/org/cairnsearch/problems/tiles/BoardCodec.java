package org.cairnsearch.problems.tiles;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cairnsearch.StateCodec;

/** Writes a board as a byte each for its rows and columns, then two bytes for each cell. */
final class BoardCodec implements StateCodec<Board> {
  @Override
  public void write(Board board, DataOutput out) throws IOException {
    out.writeByte(board.rows());
    out.writeByte(board.columns());
    for (short tile : board.tiles) {
      out.writeShort(tile);
    }
  }

  @Override
  public Board read(DataInput in) throws IOException {
    int rows = in.readUnsignedByte();
    int columns = in.readUnsignedByte();
    int[] tiles = new int[rows * columns];
    for (int cell = 0; cell < tiles.length; cell++) {
      tiles[cell] = in.readShort();
    }
    try {
      return Board.of(rows, columns, tiles);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
