package org.cairnsearch.table;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * The file form of a table: little-endian longs. They are a mark with the format's version, the
 * abstraction's fingerprint, the number of entries, the bits in each, the words of entries, and the
 * CRC-32C of all that went before.
 */
final class TableFile {
  private static final long MARK = 0x31_54_44_6E_72_69_61_43L; // "CairnDT1"
  private static final int HEADER_BYTES = 4 * Long.BYTES;
  private static final int BLOCK_WORDS = 1 << 15;
  private static final int SAMPLES = 64;

  private TableFile() {}

  /**
   * Returns a hash of an abstraction's shape and of the neighbours of a sample of its indices, by
   * which a table left by another abstraction of the same name is noticed.
   */
  static long fingerprint(Abstraction abstraction) {
    long size = abstraction.size();
    var buffer = new IndexBuffer(size);
    long hash =
        mix(2 * size + (abstraction.compact() ? 1 : 0), buffer, buffer.loadGoals(abstraction));
    for (int i = 0; i < SAMPLES; i++) {
      long index = size <= SAMPLES ? i % size : Math.floorMod(i * 0x9E3779B97F4A7C15L, size);
      hash = mix(hash, buffer, buffer.loadNeighbors(abstraction, index));
      hash = mix(hash, buffer, buffer.loadAliases(abstraction, index));
    }
    return hash;
  }

  private static long mix(long seed, IndexBuffer buffer, int count) {
    long hash = seed;
    for (int i = -1; i < count; i++) {
      hash = Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 29) + (i < 0 ? count : buffer.get(i));
    }
    return hash;
  }

  /** Returns whether the file has a table's header, and the length which that promises. */
  static boolean looksWhole(Path file) {
    try (var channel = FileChannel.open(file)) {
      var unused = Header.read(channel, newBlock(HEADER_BYTES), new CRC32C());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  static DistanceTable read(Path file, Abstraction abstraction, long fingerprint)
      throws IOException {
    try (var channel = FileChannel.open(file)) {
      ByteBuffer block = newBlock(BLOCK_WORDS * Long.BYTES);
      var checksum = new CRC32C();
      Header header = Header.read(channel, block, checksum);
      if (header.fingerprint() != fingerprint || header.size() != abstraction.size()) {
        throw new IOException("it was built from another abstraction");
      }
      long[] words = new long[DistanceTable.wordCount(header.size(), header.bits())];
      for (int at = 0, count; at < words.length; at += count) {
        count = Math.min(BLOCK_WORDS, words.length - at);
        fill(channel, block, count * Long.BYTES, checksum).asLongBuffer().get(words, at, count);
      }
      if (checksum.getValue() != fill(channel, block, Long.BYTES, checksum).getLong()) {
        throw new IOException("its checksum is wrong");
      }
      return new DistanceTable(abstraction, header.bits(), words);
    }
  }

  static void write(Path file, DistanceTable table, long fingerprint) throws IOException {
    try (var channel = FileChannel.open(file, CREATE, TRUNCATE_EXISTING, WRITE)) {
      ByteBuffer block = newBlock(BLOCK_WORDS * Long.BYTES);
      var checksum = new CRC32C();
      drain(channel, block, new long[] {MARK, fingerprint, table.size(), table.bits()}, checksum);
      drain(channel, block, table.words(), checksum);
      drain(channel, block, new long[] {checksum.getValue()}, checksum);
    }
  }

  private record Header(long fingerprint, long size, int bits) {
    static Header read(FileChannel channel, ByteBuffer block, CRC32C checksum) throws IOException {
      if (fill(channel, block, HEADER_BYTES, checksum).getLong() != MARK) {
        throw new IOException("it is not a table of this version");
      }
      long fingerprint = block.getLong();
      long size = block.getLong();
      long bits = block.getLong();
      boolean sane =
          size >= 1
              && size <= DistanceTable.MAX_SIZE
              && (bits == 2 || bits == 4 || bits == 8 || bits == 16);
      if (!sane || channel.size() != HEADER_BYTES + Long.BYTES * ((size * bits + 63) / 64 + 1)) {
        throw new IOException("its length does not match its header");
      }
      return new Header(fingerprint, size, (int) bits);
    }
  }

  private static ByteBuffer newBlock(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer fill(FileChannel channel, ByteBuffer block, int bytes, CRC32C checksum)
      throws IOException {
    block.clear().limit(bytes);
    while (block.hasRemaining()) {
      if (channel.read(block) < 0) {
        throw new EOFException("it is cut short");
      }
    }
    checksum.update(block.flip());
    return block.rewind();
  }

  private static void drain(FileChannel channel, ByteBuffer block, long[] words, CRC32C checksum)
      throws IOException {
    for (int at = 0, count; at < words.length; at += count) {
      count = Math.min(BLOCK_WORDS, words.length - at);
      block.clear().limit(count * Long.BYTES).asLongBuffer().put(words, at, count);
      checksum.update(block);
      block.rewind();
      while (block.hasRemaining()) {
        channel.write(block);
      }
    }
  }
}
