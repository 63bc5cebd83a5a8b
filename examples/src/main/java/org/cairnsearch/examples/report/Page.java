package org.cairnsearch.examples.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import org.cairnsearch.examples.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Packs a script, its styles and its data into one HTML document.
 *
 * <p>Users' text enters only as JSON, which the scripts put into text nodes. The page's policy lets
 * no other script run, and nothing be loaded.
 */
public final class Page {
  private static final String UPLOT = "META-INF/resources/webjars/uplot/1.6.30/";

  private Page() {}

  /** Returns the page of a report, which works offline. */
  static String report(Map<String, ?> data) {
    String license = "/* uPlot\n" + library("LICENSE") + "*/\n";
    return html(
        library("dist/uPlot.min.css"),
        license + library("dist/uPlot.iife.min.js") + own("charts.js", "report.js"),
        "'none'",
        data);
  }

  /** Returns the page of the adjacency game, which may call the server that it came from. */
  public static String game(Map<String, ?> data) {
    return html("", own("game.js"), "'self'", data);
  }

  private static String html(String style, String ownScript, String connect, Map<String, ?> data) {
    // A browser reads CRLF as LF before it checks the digest.
    String script = (own("dom.js", "magic.js", "pictures.js") + ownScript).replace("\r", "");
    byte[] digest = Hashing.sha256().hashString(script, UTF_8).asBytes();
    return """
        <!doctype html>
        <html lang="en-GB">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
        style-src 'unsafe-inline'; script-src 'sha256-%s'; connect-src %s">
        <link rel="icon" href="data:,">
        <title>Cairn</title>
        <style>%s</style>
        </head>
        <body>
        <noscript>This page is drawn by JavaScript, which is turned off.</noscript>
        <script type="application/json" id="data">%s</script>
        <script>%s</script>
        </body>
        </html>
        """
        .formatted(
            Base64.getEncoder().encodeToString(digest),
            connect,
            style + own("page.css"),
            embedded(data),
            script);
  }

  /** Returns the JSON as it stands in a page, where no text in it can end the element. */
  static String embedded(Map<String, ?> data) {
    return Json.text(data).replace("<", "\\u003c");
  }

  private static String own(String... names) {
    var text = new StringBuilder();
    for (String name : names) {
      text.append(read(Page.class.getResourceAsStream(name), name));
    }
    return text.toString();
  }

  private static String library(String name) {
    return read(Page.class.getClassLoader().getResourceAsStream(UPLOT + name), UPLOT + name);
  }

  private static String read(@Nullable InputStream stream, String name) {
    try (InputStream in = requireNonNull(stream, name + " is not in the jar")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
