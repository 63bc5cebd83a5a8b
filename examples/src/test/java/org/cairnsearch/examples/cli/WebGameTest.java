package org.cairnsearch.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every request goes to the server that this class starts, whatever its headers say. */
class WebGameTest {
  private static Served served;
  private static String own;
  private int turn;

  private record Reply(int code, String body) {
    JsonNode at(String path) throws IOException {
      return new ObjectMapper().readTree(body).at(path);
    }
  }

  @BeforeAll
  static void serve() {
    served = new Served("--time 1h");
    own = "Host: " + served.address.getAuthority();
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @BeforeEach
  void startAGame() throws IOException {
    turn = post("/new", "x=human&o=greedy&rounds=2&first=X").at("/state/turn").asInt();
  }

  private static Reply post(String path, String form) {
    return send("POST " + path, own, form);
  }

  private static Reply send(String line, String headers, String body) {
    try (var socket = new Socket(served.address.getHost(), served.address.getPort())) {
      String head = "%s HTTP/1.1\r\n%s\r\nConnection: close\r\nContent-Length: %s\r\n\r\n";
      socket
          .getOutputStream()
          .write((head.formatted(line, headers, body.length()) + body).getBytes(UTF_8));
      String reply = new String(socket.getInputStream().readAllBytes(), UTF_8);
      return new Reply(
          Integer.parseInt(reply.substring(9, 12)), reply.substring(reply.indexOf("\r\n\r\n") + 4));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Reply move(int row, int column) {
    return post("/move", "turn=" + turn + "&row=" + row + "&column=" + column);
  }

  @Test
  void itListensOnLoopback() {
    assertThat(served.address.getHost()).isEqualTo("127.0.0.1");
    assertThat(send("GET /", "Host: localhost:" + served.address.getPort(), "").code)
        .isEqualTo(200);
  }

  @Test
  void aMoveTurnsTheMarkBesideItAndThenItIsTheBotsTurn() throws IOException {
    Reply reply = move(1, 6);
    assertThat(reply.at("/state/board").asText()).startsWith(".....XXO......OO");
    assertThat(reply.at("/state/turns/0/turned").asInt()).isEqualTo(1);
    assertThat(move(4, 4).at("/error").asText()).contains("moved on");
    turn++;
    assertThat(move(4, 4).at("/error").asText()).contains("bot's turn");
    assertThat(post("/bot", "turn=" + turn).at("/state/turns")).hasSize(2);
    assertThat(post("/bot", "turn=" + turn).at("/state/turns")).as("asked twice").hasSize(2);
  }

  @Test
  void aFinishedGameTakesNoMove() throws IOException {
    turn = post("/new", "x=human&o=human&rounds=2&first=O").at("/state/turn").asInt();
    for (int column = 1; column <= 4; column++, turn++) {
      assertThat(move(4, column).at("/state/over").asBoolean()).isEqualTo(column == 4);
    }
    assertThat(move(5, 5).at("/error").asText()).contains("over");
  }

  @ParameterizedTest
  @CsvSource({
    "/move, turn=#&row=1&column=8, taken",
    "/move, turn=#&row=9&column=1, 9",
    "/move, turn=#&row=x&column=1, whole number",
    "/move, turn=#&row=1, column is missing",
    "/move, turn=#&row=1&row=2&column=1, twice",
    "/move, turn=#&row=%&column=1, escape",
    "/bot, turn=#, not a bot's turn",
    "/new, x=nobody&o=human&rounds=2&first=X, no player",
    "/new, x=human&o=human&rounds=29&first=X, 29",
    "/new, x=human&o=human&rounds=2&first=Z, X or O"
  })
  void aBadRequestIsRefusedAndChangesNothing(String path, String form, String cause)
      throws IOException {
    Reply reply = post(path, form.replace("#", "" + turn));
    assertThat(reply.code).isEqualTo(400);
    assertThat(reply.at("/error").asText()).contains(cause);
    assertThat(move(4, 4).code).isEqualTo(200);
  }

  @Test
  void otherOriginsHostsMethodsAndOversizedRequestsAreRefused() {
    String form = "turn=" + turn + "&row=4&column=4";
    String renamed = "Host: elsewhere.invalid:" + served.address.getPort();
    assertThat(send("POST /move", renamed, form).code).isEqualTo(403);
    assertThat(send("GET /", renamed, "").code).isEqualTo(403);
    for (String origin : new String[] {"http://elsewhere.invalid", "null", "http://127.0.0.1"}) {
      assertThat(send("POST /move", own + "\r\nOrigin: " + origin, form).code).isEqualTo(403);
    }
    assertThat(send("GET /move?" + form, own, "").code).isEqualTo(405);
    assertThat(send("GET /page.css", own, "").code).isEqualTo(404);
    assertThat(post("/move", form + "&pad=" + "x".repeat(2000)).code).isEqualTo(413);
    String origin = "\r\nOrigin: http://" + served.address.getAuthority();
    assertThat(send("POST /move", own + origin, form).code).isEqualTo(200);
  }

  @Test
  void aNewGameStopsABotThatIsThinking() throws IOException {
    turn = post("/new", "x=minimax&o=human&rounds=28&first=X").at("/state/turn").asInt();
    String form = "turn=" + turn;
    var thinking = CompletableFuture.supplyAsync(() -> post("/bot", form));
    assertThat(send("GET /", own, "").code).isEqualTo(200);
    startAGame();
    assertThat(thinking.orTimeout(60, SECONDS).join().at("/state/turns")).isEmpty();
  }

  @Test
  void aPortThatIsTakenIsRefused() {
    String port = "" + served.address.getPort();
    Cli.run("adjacency", "play", "--web", "--port", port).refused("--port", port);
    Cli.run("adjacency", "play", "--port", port).refused("without --web");
  }
}
