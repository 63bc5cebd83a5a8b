package org.cairnsearch.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code cairn adjacency play --web}, running in this JVM until it is closed as by Ctrl-C. */
final class Served implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("http://\\S+");

  final URI address;
  private final Terminal terminal;
  private final CompletableFuture<ExitCode> exit;

  Served(String flags) {
    var announced = new CompletableFuture<String>();
    var out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            announced.complete(toString(UTF_8));
          }
        };
    terminal = new Terminal(InputStream.nullInputStream(), out, out, false, null);
    String[] args = ("adjacency play --web " + flags).split(" ");
    exit =
        CompletableFuture.supplyAsync(
            () -> Cairn.run(Commands.all(), terminal, args), task -> new Thread(task).start());
    String said = announced.orTimeout(60, SECONDS).join();
    Matcher found = ADDRESS.matcher(said);
    assertThat(found.find()).as(said).isTrue();
    address = URI.create(found.group());
  }

  @Override
  public void close() {
    terminal.interrupt.cancel();
    assertThat(exit.orTimeout(60, SECONDS).join()).isEqualTo(ExitCode.INTERRUPTED);
  }
}
