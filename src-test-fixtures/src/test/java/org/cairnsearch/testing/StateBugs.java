package org.cairnsearch.testing;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cairnsearch.Packing;
import org.cairnsearch.StateCodec;
import org.cairnsearch.check.Rule;
import org.cairnsearch.model.Landscape;
import org.cairnsearch.model.Routes;
import org.cairnsearch.testing.Shelf.Row;

/** The gallery's bugs in states, and in how they are stored. */
final class StateBugs {
  private StateBugs() {}

  static void addTo(Gallery gallery) {
    gallery.addRows("a copy that shares its array", Rule.COPY, ShallowRow::new);
    gallery.addRows("hashCode by identity", Rule.HASH_CODE, IdentityHashRow::new);
    gallery.addRows(
        "a hash that depends on the route", Rule.HASH_CODE, items -> new CountingRow(items, 0));
    gallery.add(
        "a state without equals",
        Rule.STATE_EQUALITY,
        () ->
            Landscape.from(new Bare(0))
                .neighbors(bare -> List.of(new Bare(bare.value + 1)))
                .minimize(bare -> bare.value));
    gallery.add(
        "a record that holds an array",
        Rule.STATE_EQUALITY,
        () ->
            Landscape.from(new Boxed(new int[] {0}))
                .neighbors(boxed -> List.of(new Boxed(new int[] {boxed.cells()[0] + 1})))
                .minimize(boxed -> boxed.cells()[0]));
    gallery.add(
        "equals that ignores a field",
        Rule.EQUAL_STATES,
        () ->
            Routes.from(new Keyed(0, false))
                .neighbors(
                    at -> List.of(new Keyed((at.room() + 1) % 4, at.key() || at.room() == 2)))
                .toAny(at -> at.room() == 1 && at.key()));
    gallery.add(
        "a codec that drops the last item",
        Rule.CODEC,
        () ->
            new Shelf() {
              @Override
              public Optional<StateCodec<Row>> codec() {
                return Optional.of(
                    new StateCodec<>() {
                      @Override
                      public void write(Row row, DataOutput out) throws IOException {
                        for (int i = 0; i < SIZE - 1; i++) {
                          out.writeByte(row.items[i]);
                        }
                      }

                      @Override
                      public Row read(DataInput in) throws IOException {
                        int[] items = new int[SIZE];
                        for (int i = 0; i < SIZE - 1; i++) {
                          items[i] = in.readByte();
                        }
                        return new Row(items);
                      }
                    });
              }
            });
    gallery.add(
        "a packing with too few bits",
        Rule.PACKING,
        () ->
            new Plain(4) {
              @Override
              public Optional<Packing<Spot>> packing() {
                return Optional.of(
                    new Packing<>() {
                      @Override
                      public long pack(Spot spot) {
                        return (long) spot.y << 2 | spot.x;
                      }

                      @Override
                      public Spot unpack(long key, Spot spare) {
                        return new Spot((int) key & 3, (int) key >> 2);
                      }
                    });
              }
            });
  }

  private static final class Bare {
    final int value;

    Bare(int value) {
      this.value = value;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // The planted bug.
  private record Boxed(int[] cells) {}

  private record Keyed(int room, boolean key) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Keyed that && room == that.room;
    }

    @Override
    public int hashCode() {
      return room;
    }
  }

  private static final class ShallowRow extends Row {
    ShallowRow(int[] items) {
      super(items);
    }

    @Override
    public Row copy() {
      return new ShallowRow(items);
    }
  }

  private static final class IdentityHashRow extends Row {
    IdentityHashRow(int[] items) {
      super(items);
    }

    @Override
    public Row copy() {
      return new IdentityHashRow(items.clone());
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }
  }

  /** Keeps its hash up to date by positions, where it should do so by items. */
  private static final class CountingRow extends Row {
    private int hash;

    CountingRow(int[] items, int hash) {
      super(items);
      this.hash = hash;
    }

    @Override
    Row swap(int i, int j) {
      hash ^= 1 << (i * Shelf.SIZE + j);
      return super.swap(i, j);
    }

    @Override
    public Row copy() {
      return new CountingRow(items.clone(), hash);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
