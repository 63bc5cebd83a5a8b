package org.cairnsearch.examples.connect4;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.testsupport.ReferenceData;

class ConnectFourProperties {
  private static boolean hasFour(Rack rack) {
    List<String> rows = rack.toString().replace(" ", "").lines().limit(6).toList();
    String padded = String.join("|", rows);
    return Pattern.compile("([XO])(\\1{3}|(.{6}\\1){3}|(.{7}\\1){3}|(.{8}\\1){3})")
        .matcher(padded)
        .find();
  }

  @Property(tries = 100)
  void aGameEndsJustWhenFourAreInLineOrTheRackIsFull(@ForAll long seed) {
    var game = new ConnectFour(Rack.after(""));
    var random = new SeededRandom(seed);
    Rack rack = game.start();
    while (!game.isOver(rack)) {
      assertThat(hasFour(rack)).isFalse();
      List<Drop> drops = game.moves(rack);
      Drop drop = drops.get(random.nextInt(drops.size()));
      Rack before = rack.copy();
      drop.undo(drop.apply(rack));
      assertThat(rack).isEqualTo(before);
      drop.apply(rack);
    }
    assertThat(hasFour(rack)).isEqualTo(game.evaluator().evaluate(rack) != 0);
    assertThat(hasFour(rack) || rack.stones() == 42).isTrue();
  }

  @Property(tries = 200)
  void theHooksLeaveTheValueOfPlainAlphaBeta(@ForAll long seed) {
    var rules = new ConnectFour(Rack.after(""));
    var random = new SeededRandom(seed);
    Rack rack = rules.start();
    int stones = random.nextInt(31, 43);
    while (rack.stones() < stones) {
      List<Drop> quiet =
          rules.moves(rack).stream().filter(drop -> !drop.apply(rack.copy()).isWon()).toList();
      if (quiet.isEmpty()) {
        break;
      }
      quiet.get(random.nextInt(quiet.size())).apply(rack);
    }
    var game = new ConnectFour(rack);
    assertThat(GameEngine.exact().solve(game).value())
        .isEqualTo(AlphaBeta.create().solve(game).value());
  }

  @Example
  void publishedScoresTakeAtMostTwiceTheNodesOfPons() throws IOException {
    for (var set : Map.of("L3_R1", 51, "L2_R1", 449).entrySet()) {
      List<String> lines = Files.readAllLines(ReferenceData.path("connect4/Test_" + set.getKey()));
      long nodes = 0;
      for (String line : lines) {
        String[] fields = line.split(" ");
        var result = GameEngine.exact().solve(new ConnectFour(Rack.after(fields[0])));
        assertThat(result.value()).as(line).isEqualTo(Integer.parseInt(fields[1]));
        nodes += result.steps();
      }
      assertThat(nodes).isBetween(1000L, 2L * set.getValue() * lines.size());
    }
  }
}
