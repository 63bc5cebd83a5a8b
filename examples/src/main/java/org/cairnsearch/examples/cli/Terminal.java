package org.cairnsearch.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.base.Ticker;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.examples.json.Json;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Text;
import org.jspecify.annotations.Nullable;

/** The command's three streams and its Ctrl-C: the real ones, or a test's. */
final class Terminal {
  static final String BOLD = "1";
  static final String DIM = "2";
  static final String RED = "31";
  static final String GREEN = "32";
  static final String YELLOW = "33";
  static final String BLUE = "34";

  /** Cancelled by Ctrl-C. */
  final CancellationToken interrupt;

  final ProgressLine progress;
  final boolean color;
  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private @Nullable BufferedReader keyboard;
  private volatile boolean reading;

  /** Standard output failed, so nothing more is worth computing. */
  static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutputFailure(IOException cause) {
      super(String.valueOf(cause.getMessage()), cause);
    }

    /** The system words its errors in the user's language, so a pipe is broken here to compare. */
    boolean isClosedPipe() {
      String message = String.valueOf(getMessage());
      try {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
          sink.write(ByteBuffer.allocate(1));
        }
      } catch (IOException broken) {
        if (message.equals(broken.getMessage())) {
          return true;
        }
      }
      return message.contains("pipe");
    }
  }

  /** Something that writes itself. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /**
   * Wraps three streams.
   *
   * @param clock times the progress bar; null for no bar
   */
  Terminal(
      InputStream in, OutputStream out, OutputStream err, boolean color, @Nullable Ticker clock) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(err, true, UTF_8);
    this.color = color;
    this.progress = new ProgressLine(this.err, clock);
    this.interrupt = new CancellationToken();
  }

  private Terminal(Terminal outer) {
    this.in = InputStream.nullInputStream();
    this.out = Writer.nullWriter();
    this.err = new PrintWriter(Writer.nullWriter());
    this.color = false;
    this.progress = outer.progress;
    this.interrupt = outer.interrupt;
  }

  /** Returns a terminal that prints nothing but this one's progress bar, and has its Ctrl-C. */
  Terminal muted() {
    return new Terminal(this);
  }

  static Terminal system() {
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out), // System.out would swallow a failure
        System.err,
        capable && isTerminal(1) && Strings.isNullOrEmpty(System.getenv("NO_COLOR")),
        capable && isTerminal(2) ? Ticker.systemTicker() : null);
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private static boolean isTerminal(int descriptor) {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      // Java 22 to 24 give a console even for a pipe.
      int java = Runtime.version().feature();
      return (java < 22 || java > 24) && System.console() != null;
    }
  }

  /** Returns the text in an ANSI style, such as {@link #RED} or "1;44", if colour is on. */
  String paint(String style, String text) {
    return color ? "\033[" + style + "m" + text + "\033[0m" : text;
  }

  void println(String text) {
    write(out -> out.append(text).append('\n'));
  }

  void printJson(Map<String, ?> object) {
    write(out -> Json.writeLine(out, object));
  }

  void write(Content content) {
    synchronized (progress) {
      progress.clear();
      try {
        content.writeTo(out);
        out.flush();
      } catch (IOException e) {
        throw new OutputFailure(e);
      }
    }
  }

  /** Writes a line to standard error. */
  void message(String text) {
    synchronized (progress) {
      progress.clear();
      err.append(text).append('\n').flush();
    }
  }

  Text readAll() {
    reading = true;
    try {
      return Text.read(in, "standard input");
    } finally {
      reading = false;
    }
  }

  Optional<String> ask(String prompt) {
    progress.clear();
    err.append(prompt).flush();
    if (keyboard == null) {
      keyboard = new BufferedReader(new InputStreamReader(in, UTF_8));
    }
    reading = true;
    try {
      return Optional.ofNullable(keyboard.readLine());
    } catch (IOException e) {
      throw new InputException("standard input", "it cannot be read: " + e.getMessage());
    } finally {
      reading = false;
    }
  }

  /** Says whether the command is waiting for input, and so has nothing to finish. */
  boolean isReading() {
    return reading;
  }
}
