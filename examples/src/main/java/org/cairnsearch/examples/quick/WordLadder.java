package org.cairnsearch.examples.quick;

import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.model.Routes;
import org.cairnsearch.path.IdaStar;

/** Turns one word into another, a letter at a time, in the fewest steps. */
public final class WordLadder {
  private WordLadder() {}

  /** Prints the ladder from "cold" to "warm". */
  public static void main(String[] args) {
    // region word-ladder
    var words = List.of("bold", "cold", "cord", "card", "care", "wore", "word", "ward", "warm");
    var ladder =
        Routes.from("cold")
            .neighbors(word -> words.stream().filter(next -> distance(word, next) == 1).toList())
            .to("warm")
            .withHeuristic(word -> distance(word, "warm"));
    System.out.println(IdaStar.create().solve(ladder).states());
    // endregion
  }

  private static double distance(String a, String b) {
    return (double) IntStream.range(0, a.length()).filter(i -> a.charAt(i) != b.charAt(i)).count();
  }
}
