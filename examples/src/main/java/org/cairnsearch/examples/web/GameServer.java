package org.cairnsearch.examples.web;

import static com.google.common.base.Preconditions.checkArgument;
import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cairnsearch.problems.text.InputException.quote;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.net.InetAddresses;
import com.google.common.primitives.Ints;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.cairnsearch.Side;
import org.cairnsearch.examples.json.Json;
import org.cairnsearch.examples.report.Page;

/**
 * Serves a game on the loopback address. {@code GET /} is the page; {@code POST /new}, {@code
 * /move} and {@code /bot} take a form, and answer with the state of the game, and any error.
 */
public final class GameServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int MOST_BYTES = 1024;
  private static final int DEFAULT_HTTP_PORT = 80;
  private static final Set<String> ACTIONS = Set.of("/new", "/move", "/bot");

  private final GameTable table;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  private record Answer(int code, String type, String body) {
    static Answer json(int code, Map<String, ?> object) {
      return new Answer(code, "application/json", Json.text(object));
    }

    static Answer refusal(int code, String reason) {
      return json(code, Map.of("error", reason));
    }
  }

  private GameServer(GameTable table, HttpServer server) {
    this.table = table;
    this.server = server;
  }

  /** Starts serving on the port, or with 0 on any that is free. */
  public static GameServer start(GameTable table, int port) throws IOException {
    var address = new InetSocketAddress(InetAddresses.forString(LOOPBACK), port);
    var game = new GameServer(table, HttpServer.create(address, 0));
    game.server.createContext("/", game::handle);
    game.server.setExecutor(game.threads);
    game.server.start();
    return game;
  }

  /** Returns the address of the page. */
  public String address() {
    return "http://" + server.getAddress().getHostString() + ":" + port() + "/";
  }

  @Override
  public void close() {
    table.abandon();
    server.stop(0);
    threads.shutdownNow();
  }

  private int port() {
    return server.getAddress().getPort();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Answer answer = answer(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", answer.type + "; charset=utf-8");
      headers.set("Cache-Control", "no-store");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("X-Frame-Options", "DENY");
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(answer.code, -1);
        return;
      }
      byte[] body = answer.body.getBytes(UTF_8);
      exchange.sendResponseHeaders(answer.code, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private Answer answer(HttpExchange exchange) throws IOException {
    // Another site can aim its own name at this address, or have the browser post a form to it.
    Headers headers = exchange.getRequestHeaders();
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !isOwnName(Ascii.toLowerCase(hosts.get(0)))) {
      return Answer.refusal(HTTP_FORBIDDEN, "the game is served only as " + address());
    }
    String origin = "http://" + hosts.get(0);
    if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(origin::equalsIgnoreCase)) {
      return Answer.refusal(HTTP_FORBIDDEN, "requests from other origins are refused");
    }
    String path = String.valueOf(exchange.getRequestURI().getPath());
    if (!path.equals("/") && !ACTIONS.contains(path)) {
      return Answer.refusal(HTTP_NOT_FOUND, "there is no such page");
    }
    String method = path.equals("/") ? "GET" : "POST";
    if (!exchange.getRequestMethod().equals(method)) {
      exchange.getResponseHeaders().set("Allow", method);
      return Answer.refusal(HTTP_BAD_METHOD, "use " + method);
    }
    byte[] body = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES || exchange.getRequestURI().toString().length() > MOST_BYTES) {
      return Answer.refusal(
          HTTP_ENTITY_TOO_LARGE, "a request has at most " + MOST_BYTES + " bytes");
    } else if (path.equals("/")) {
      String page = Page.game(Map.of("players", table.players(), "state", table.state()));
      return new Answer(HTTP_OK, "text/html", page);
    }
    try {
      act(path, form(new String(body, UTF_8)));
      return Answer.json(HTTP_OK, Map.of("state", table.state()));
    } catch (IllegalArgumentException e) {
      return Answer.json(
          HTTP_BAD_REQUEST, Map.of("error", "" + e.getMessage(), "state", table.state()));
    }
  }

  private boolean isOwnName(String host) {
    String name = port() == DEFAULT_HTTP_PORT && !host.contains(":") ? host + ":" + port() : host;
    return name.equals(LOOPBACK + ":" + port()) || name.equals("localhost:" + port());
  }

  private void act(String path, Map<String, String> form) {
    switch (path) {
      case "/move" -> table.move(number(form, "turn"), number(form, "row"), number(form, "column"));
      case "/bot" -> table.askBot(number(form, "turn"));
      default -> {
        String first = field(form, "first");
        checkArgument(first.matches("[XO]"), "first is %s; give X or O", quote(first));
        Side side = first.equals("X") ? Side.MAX : Side.MIN;
        table.start(new Setup(field(form, "x"), field(form, "o"), number(form, "rounds"), side));
      }
    }
  }

  private static Map<String, String> form(String body) {
    Map<String, String> fields = new HashMap<>();
    for (String pair : Splitter.on('&').omitEmptyStrings().split(body)) {
      List<String> parts = Splitter.on('=').limit(2).splitToList(pair);
      checkArgument(parts.size() == 2, "%s is not name=value", quote(pair));
      String earlier = fields.put(parts.get(0), URLDecoder.decode(parts.get(1), UTF_8));
      checkArgument(earlier == null, "%s is given twice", quote(parts.get(0)));
    }
    return fields;
  }

  private static String field(Map<String, String> form, String name) {
    checkArgument(form.containsKey(name), "%s is missing", name);
    return form.getOrDefault(name, "");
  }

  private static int number(Map<String, String> form, String name) {
    Integer number = Ints.tryParse(field(form, name));
    if (number == null) {
      throw new IllegalArgumentException(
          name + " is " + quote(field(form, name)) + "; give a whole number");
    }
    return number;
  }
}
