package org.cairnsearch.examples.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A run with {@code --json} and {@code --report}, and the page that it wrote. */
record Reported(Cli run, Path page) {
  /** Splits the line at spaces, and adds the other arguments as they are. */
  static Reported by(Path folder, String line, Object... more) throws IOException {
    Path page = Files.createTempFile(folder, "report", ".html");
    List<String> args = new ArrayList<>(Splitter.on(' ').splitToList(line));
    List.of(more).forEach(argument -> args.add(argument.toString()));
    args.addAll(List.of("--json", "--report", page.toString()));
    return new Reported(Cli.run(args.toArray(String[]::new)), page);
  }

  /** Writes a TSPLIB instance with this name. */
  static Path citiesNamed(Path folder, String name) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "cities", ".tsp"),
        """
        NAME: %s
        TYPE: TSP
        DIMENSION: 5
        EDGE_WEIGHT_TYPE: EUC_2D
        NODE_COORD_SECTION
        1 0 0
        2 9 9
        3 0 9
        4 9 0
        5 4 12
        """
            .formatted(name));
  }

  /** Returns the data that the page draws. */
  JsonNode data() throws IOException {
    String html = Files.readString(page);
    int start = html.indexOf('>', html.indexOf("id=\"data\"")) + 1;
    return new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>", start)));
  }
}
