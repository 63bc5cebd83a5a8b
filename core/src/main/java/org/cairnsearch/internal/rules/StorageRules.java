package org.cairnsearch.internal.rules;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import org.cairnsearch.Move;
import org.cairnsearch.Packing;
import org.cairnsearch.PathProblem;
import org.cairnsearch.StateCodec;
import org.cairnsearch.check.Rule;
import org.jspecify.annotations.Nullable;

/** The round trips of a codec and of a packing. */
final class StorageRules<S, M extends Move<S>> {
  private final Model<S, M> model;
  private final @Nullable StateCodec<S> codec;
  private final @Nullable Packing<S> packing;

  StorageRules(Model<S, M> model) {
    this.model = model;
    this.codec = model.problem.codec().orElse(null);
    this.packing =
        model.problem instanceof PathProblem<S, M> path ? path.packing().orElse(null) : null;
  }

  /** Tests the state, with another one to be overwritten. */
  void check(S state, Map<String, Object> look, S spare) {
    if (codec != null) {
      String fault = model.ask("The codec", state, work -> roundTrip(codec, work, look));
      if (fault != null) {
        throw new Breach(
            Rule.CODEC,
            state,
            "When written and read back, " + fault + ".",
            "Write every field, wide enough for its values, and read them in the same order. Work"
                + " out cached values again after reading.");
      }
      model.tally.pass(Rule.CODEC);
    }
    checkPacking(state, spare);
  }

  private @Nullable String roundTrip(StateCodec<S> codec, S state, Map<String, Object> look) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      codec.write(state, new DataOutputStream(out));
      ByteArrayInputStream in = new ByteArrayInputStream(out.toByteArray());
      S read = codec.read(new DataInputStream(in));
      return in.available() > 0
          ? in.available() + " of " + out.size() + " bytes were left unread"
          : model.difference(state, look, read);
    } catch (IOException e) {
      return "its " + out.size() + " bytes gave " + e;
    }
  }

  void checkPacking(S state, S spare) {
    if (packing == null) {
      return;
    }
    long key = model.ask("pack", state, packing::pack);
    S unpacked = packing.unpack(key, model.problem.copy(spare));
    String fault = model.difference(state, model.lookInAnyOrder(state), unpacked);
    if (fault == null && packing.pack(unpacked) != key) {
      fault = "the equal state has the key " + packing.pack(unpacked);
    }
    if (fault != null) {
      throw new Breach(
          Rule.PACKING,
          state,
          "When unpacked from its key " + key + ", " + fault + ".",
          "Give each field enough bits, shift as a long, and have unpack overwrite all of the"
              + " spare state, cached values too.");
    }
    model.tally.pass(Rule.PACKING);
  }
}
