package org.cairnsearch.problems.rubik;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cairnsearch.testsupport.ReferenceData;

/** The oracle: a cube as 54 points in space, which shares nothing with the model under test. */
final class Stickers {
  static final String SOLVED = "UUUUUUUUURRRRRRRRRFFFFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB";

  /** Each face's outward, rightward and downward direction. */
  private static final int[][][] FRAMES = {
    {{0, 1, 0}, {1, 0, 0}, {0, 0, 1}}, {{1, 0, 0}, {0, 0, -1}, {0, -1, 0}},
    {{0, 0, 1}, {1, 0, 0}, {0, -1, 0}}, {{0, -1, 0}, {1, 0, 0}, {0, 0, -1}},
    {{-1, 0, 0}, {0, 0, 1}, {0, -1, 0}}, {{0, 0, -1}, {-1, 0, 0}, {0, -1, 0}}
  };

  private static final List<List<Integer>> POINTS =
      IntStream.range(0, 54).mapToObj(Stickers::point).toList();
  private static final int[][] FACE_TURNS =
      IntStream.range(0, 6).mapToObj(face -> targets(face, 1, 1)).toArray(int[][]::new);
  private static final Map<String, Integer> NEAR_SOLVED = around(SOLVED, 4);

  private Stickers() {}

  static String after(String stickers, List<Turn> turns) {
    String result = stickers;
    for (Turn turn : turns) {
      String name = turn.toString();
      for (int i = name.endsWith("'") ? 3 : name.endsWith("2") ? 2 : 1; i > 0; i--) {
        result = permute(result, FACE_TURNS["URFDLB".indexOf(name.charAt(0))]);
      }
    }
    return result;
  }

  /** Turns the layers from {@code low} to {@code high} clockwise; the face's own is 1. */
  static String afterLayers(String stickers, char face, int low, int high) {
    return permute(stickers, targets("URFDLB".indexOf(face), low, high));
  }

  /** Returns the fewest turns that solve a cube at most 7 from solved, breadth first. */
  static int distance(String stickers) {
    int fewest = Integer.MAX_VALUE;
    for (var near : around(stickers, 3).entrySet()) {
      fewest = Math.min(fewest, near.getValue() + NEAR_SOLVED.getOrDefault(near.getKey(), 99));
    }
    return fewest;
  }

  /** Returns the rows of a reference file, without the header of a table. */
  static List<List<String>> rows(String file) {
    try {
      return Files.readAllLines(ReferenceData.path("rubik/" + file)).stream()
          .skip(file.endsWith(".tsv") ? 1 : 0)
          .map(Splitter.on('\t')::splitToList)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Integer> around(String start, int radius) {
    Map<String, Integer> distances = new HashMap<>(Map.of(start, 0));
    List<String> frontier = List.of(start);
    for (int distance = 1; distance <= radius; distance++) {
      List<String> next = new ArrayList<>();
      for (String stickers : frontier) {
        for (int[] turn : FACE_TURNS) {
          String turned = stickers;
          for (int quarters = 1; quarters <= 3; quarters++) {
            turned = permute(turned, turn);
            if (distances.putIfAbsent(turned, distance) == null) {
              next.add(turned);
            }
          }
        }
      }
      frontier = next;
    }
    return distances;
  }

  private static String permute(String stickers, int[] targets) {
    char[] moved = new char[54];
    for (int i = 0; i < 54; i++) {
      moved[targets[i]] = stickers.charAt(i);
    }
    return new String(moved);
  }

  private static List<Integer> point(int sticker) {
    int[][] frame = FRAMES[sticker / 9];
    int right = 2 * (sticker % 3 - 1);
    int down = 2 * (sticker % 9 / 3 - 1);
    return IntStream.range(0, 3)
        .mapToObj(i -> 3 * frame[0][i] + right * frame[1][i] + down * frame[2][i])
        .toList();
  }

  private static int[] targets(int face, int low, int high) {
    int[] n = FRAMES[face][0];
    int[] targets = new int[54];
    for (int sticker = 0; sticker < 54; sticker++) {
      List<Integer> p = POINTS.get(sticker);
      int along = p.get(0) * n[0] + p.get(1) * n[1] + p.get(2) * n[2];
      List<Integer> turned = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        turned.add(along * n[i] + p.get(j) * n[k] - p.get(k) * n[j]);
      }
      int layer = Integer.signum(along);
      targets[sticker] = layer >= low && layer <= high ? POINTS.indexOf(turned) : sticker;
    }
    return targets;
  }
}
