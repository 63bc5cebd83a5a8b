package org.cairnsearch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.Packing;
import org.cairnsearch.SeededRandom;

class NodeStoreProperties {
  private static final Packing<Long> ITSELF =
      new Packing<>() {
        @Override
        public long pack(Long state) {
          return state;
        }

        @Override
        public Long unpack(long packed, Long spare) {
          return packed;
        }
      };

  @Property(tries = 4)
  void behavesAsAMapWhetherKeysAreDenseSparseOrWide(@ForAll long seed) {
    var random = new SeededRandom(seed);
    compare(new NodeStore<>(ITSELF), () -> random.nextLong(200_000), random);
    compare(new NodeStore<>(ITSELF), () -> random.nextLong(1 << 24), random);
    compare(new NodeStore<>(ITSELF), () -> random.nextLong(-3, 9000), random);
    // Many of these have the same hash code.
    compare(new NodeStore<>(null), () -> random.nextLong(8) << 32 | random.nextLong(4000), random);
  }

  private static void compare(NodeStore<Long> store, Supplier<Long> draw, SeededRandom random) {
    List<Long> values = new ArrayList<>();
    Map<Long, Integer> nodes = new HashMap<>();
    List<Long> wrong = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      Long value = draw.get();
      if (!nodes.containsKey(value)) {
        nodes.put(value, store.add(store.keyOf(value), value, value / 2.0, values.size() - 1));
        values.add(value);
      }
      if (random.nextInt(5) == 0) {
        store.removeLast();
        nodes.remove(values.remove(values.size() - 1));
      }
      for (Long asked : List.of(value, draw.get())) {
        if (store.find(store.keyOf(asked), asked) != nodes.getOrDefault(asked, NodeStore.NONE)) {
          wrong.add(asked);
        }
      }
    }
    assertThat(store.size()).isEqualTo(values.size());
    for (int node = 0; node < values.size(); node++) {
      Long value = values.get(node);
      if (store.find(store.keyOf(value), value) != node
          || !store.value(node, 0L).equals(value)
          || store.cost(node) != value / 2.0
          || store.parent(node) != node - 1) {
        wrong.add(value);
      }
    }
    assertThat(wrong).isEmpty();
  }
}
