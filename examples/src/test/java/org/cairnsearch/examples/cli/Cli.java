package org.cairnsearch.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * One finished run of the command, in this JVM.
 *
 * <pre>{@code
 * JsonNode answer = Cli.run("tiles", "--board", "1 2 0 3", "--json").succeeded().object();
 * Cli.withInput("1 1 2 3", "tiles", "-").refused("1", "twice");
 * }</pre>
 */
record Cli(int exit, String out, String err) {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  static Cli run(String... args) {
    return withInput("", args);
  }

  static Cli withInput(String input, String... args) {
    return run(Commands.all(), input, terminal -> {}, args);
  }

  /** Runs with other commands, or with a hold on the terminal, so as to press Ctrl-C. */
  static Cli run(
      List<Commands.Entry> commands, String input, Consumer<Terminal> before, String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    var terminal = new Terminal(in, out, err, false, null);
    before.accept(terminal);
    int exit = Cairn.run(commands, terminal, args).number;
    return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts exit code 0. */
  Cli succeeded() {
    return exited(0);
  }

  Cli exited(int code) {
    assertThat(exit).as("the exit code, with the message: %s", err).isEqualTo(code);
    return this;
  }

  /** Asserts exit code 2, no output, and a message of one line that has all these words. */
  void refused(String... words) {
    exited(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("cairn: ").contains(words);
  }

  /** Parses each line of standard output. */
  List<JsonNode> objects() {
    List<JsonNode> objects = new ArrayList<>();
    for (String line : out.lines().toList()) {
      try {
        objects.add(MAPPER.readTree(line));
      } catch (JsonProcessingException e) {
        throw new AssertionError("Not JSON: " + line, e);
      }
    }
    return objects;
  }

  /** Parses the only line of standard output. */
  JsonNode object() {
    List<JsonNode> objects = objects();
    assertThat(objects).hasSize(1);
    return objects.get(0);
  }
}
