package org.cairnsearch;

import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries a solver's fields to or from a checkpoint; only for those who write a solver.
 *
 * <p>One piece of code serves both ways, so that they cannot disagree: {@code temperature =
 * archive.sync(temperature)} writes the field and returns it when saving, and returns the stored
 * value when loading.
 *
 * @param <S> the type of state
 * @see Run#resume
 */
public final class Archive<S> {
  private final StateCodec<S> codec;
  private final @Nullable DataInputStream in;
  private final @Nullable DataOutput out;

  Archive(StateCodec<S> codec, @Nullable DataInputStream in, @Nullable DataOutput out) {
    this.codec = codec;
    this.in = in;
    this.out = out;
  }

  /** Returns whether values come from the checkpoint, rather than go to it. */
  public boolean isLoading() {
    return in != null;
  }

  /** Saves or loads a {@code long}. */
  public long sync(long value) {
    return carry(value, DataInputStream::readLong, to -> to.writeLong(value));
  }

  /** Saves or loads an {@code int}. */
  public int sync(int value) {
    return carry(value, DataInputStream::readInt, to -> to.writeInt(value));
  }

  /** Saves or loads a {@code boolean}. */
  public boolean sync(boolean value) {
    return carry(value, DataInputStream::readBoolean, to -> to.writeBoolean(value));
  }

  /** Saves or loads a {@code double}. */
  public double sync(double value) {
    return Double.longBitsToDouble(sync(Double.doubleToLongBits(value)));
  }

  /** Saves or loads an array, with its length. */
  public int[] sync(int[] values) {
    int length = syncLength(values.length, Integer.BYTES);
    int[] result = isLoading() ? new int[length] : values;
    for (int i = 0; i < length; i++) {
      result[i] = sync(result[i]);
    }
    return result;
  }

  /** Saves or loads an array, with its length. */
  public long[] sync(long[] values) {
    int length = syncLength(values.length, Long.BYTES);
    long[] result = isLoading() ? new long[length] : values;
    for (int i = 0; i < length; i++) {
      result[i] = sync(result[i]);
    }
    return result;
  }

  /** Saves or loads an array, with its length. */
  public double[] sync(double[] values) {
    int length = syncLength(values.length, Double.BYTES);
    double[] result = isLoading() ? new double[length] : values;
    for (int i = 0; i < length; i++) {
      result[i] = sync(result[i]);
    }
    return result;
  }

  /** Saves or loads a state through the codec. The argument may be null only when loading. */
  public S syncState(@Nullable S state) {
    try {
      if (in != null) {
        return codec.read(in);
      }
      codec.write(requireNonNull(state, "state"), requireNonNull(out));
      return state;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String syncText(String text) {
    return carry(text, from -> from.readUTF(), to -> to.writeUTF(text));
  }

  byte[] syncBytes(byte[] bytes) {
    int length = syncLength(bytes.length, 1);
    return carry(bytes, from -> from.readNBytes(length), to -> to.write(bytes));
  }

  void syncCounts(Map<String, Long> counts) {
    List<Map.Entry<String, Long>> saved = List.copyOf(counts.entrySet());
    int size = syncLength(saved.size(), Long.BYTES);
    for (int i = 0; i < size; i++) {
      Map.Entry<String, Long> entry = isLoading() ? Map.entry("", 0L) : saved.get(i);
      String name = syncText(entry.getKey());
      counts.put(name, sync(entry.getValue().longValue()));
    }
  }

  private int syncLength(int length, int bytesEach) {
    return carry(
        length,
        from -> {
          int stored = from.readInt();
          if (stored < 0 || (long) stored * bytesEach > from.available()) {
            throw new IOException("it promises " + stored + " values that it does not hold");
          }
          return stored;
        },
        to -> to.writeInt(length));
  }

  private <T> T carry(T value, Reading<T> reading, Writing writing) {
    try {
      if (in != null) {
        return reading.from(in);
      }
      writing.to(requireNonNull(out));
      return value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Reading<T> {
    T from(DataInputStream in) throws IOException;
  }

  private interface Writing {
    void to(DataOutput out) throws IOException;
  }
}
