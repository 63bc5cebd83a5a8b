package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cairnsearch.Budget;
import org.cairnsearch.examples.web.GameServer;
import org.cairnsearch.examples.web.GameTable;
import org.cairnsearch.examples.web.Setup;
import org.cairnsearch.game.Player;
import org.cairnsearch.game.Referee;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;
import org.cairnsearch.problems.text.InputException;

/** {@code cairn adjacency play --web}, which serves games until Ctrl-C. */
final class WebGame {
  private static final int LAST_PORT = 65_535;
  private static final Duration GLANCE = Duration.ofMillis(50);

  private WebGame() {}

  static void serve(Session session, Setup first, Budget perMove, int port) {
    session.refuse("with --web", "--json", "--report");
    checkArgument(port >= 0 && port <= LAST_PORT, "--port is %s; give 0 to %s", port, LAST_PORT);
    Map<String, Player<Position, Mark>> bots = new LinkedHashMap<>();
    for (AdjacencyPlayer player : AdjacencyPlayer.values()) {
      if (player != AdjacencyPlayer.HUMAN) {
        bots.put(Values.name(player), player.bot());
      }
    }
    var table = new GameTable(bots, Referee.of(perMove), session.seed(), first);
    try (GameServer server = GameServer.start(table, port)) {
      session.say("Open " + server.address() + " in a browser. Ctrl-C stops the game.");
      while (!session.interrupt().isCancelled()) {
        Uninterruptibles.sleepUninterruptibly(GLANCE);
      }
    } catch (IOException e) {
      throw new InputException("--port", port + " cannot be used: " + e.getMessage());
    }
  }
}
