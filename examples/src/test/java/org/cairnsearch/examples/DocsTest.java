package org.cairnsearch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the Java in the docs to source that the build compiles and runs. */
class DocsTest {
  private static final Pattern BLOCK =
      Pattern.compile("^ *```java *\\R(.*?)\\R *```", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern REGION =
      Pattern.compile(
          "^ *// region\\b[^\\n]*\\n(.*?)\\R *// endregion", Pattern.MULTILINE | Pattern.DOTALL);

  @Test
  void everyJavaBlockIsARegionOfCodeThatRuns() throws IOException {
    Path root = Path.of(System.getProperty("cairn.root", "..")).toRealPath();
    assertThat(root.resolve("docs")).isDirectory();
    assertThat(strayBlocks(root)).as("Java blocks that no source region equals").isEmpty();
  }

  @Test
  void aChangedOrUntestedBlockIsCaught(@TempDir Path root) throws IOException {
    write(root, "m/src/test/ATest.java", "  // region a\n  Used.a();\n  // endregion\n");
    write(root, "m/src/main/Used.java", "// region b\nb();\n// endregion\n");
    write(root, "m/src/main/Idle.java", "// region c\nc();\n// endregion\n");
    write(root, "README.md", "```java\nUsed.a();\n```\n```java\nb();\n```\n```java\nc();\n```\n");
    write(root, "docs/page.md", "```java\nUsed.z();\n```\n");
    assertThat(strayBlocks(root))
        .containsExactlyInAnyOrder("README.md:\nc();", "page.md:\nUsed.z();");
  }

  private static List<String> strayBlocks(Path root) throws IOException {
    Map<Path, String> files = new HashMap<>();
    try (Stream<Path> walk = Files.walk(root)) {
      for (Path file : walk.map(root::relativize).toList()) {
        String name = file.toString().replace('\\', '/');
        if (name.matches("README\\.md|docs/.*\\.md|[^/]+/src/.*\\.java")) {
          files.put(file, Files.readString(root.resolve(file)));
        }
      }
    }
    List<String> regions = new ArrayList<>();
    files.forEach(
        (file, text) -> {
          if (file.toString().endsWith(".java")
              && text.contains("// region")
              && runs(file, files)) {
            regions.addAll(matches(REGION, text));
          }
        });
    List<String> stray = new ArrayList<>();
    files.forEach(
        (file, text) ->
            matches(BLOCK, text).stream()
                .filter(block -> file.toString().endsWith(".md") && !regions.contains(block))
                .forEach(block -> stray.add(file.getFileName() + ":\n" + block)));
    return stray;
  }

  /** Tests and the consumer project run; a main class does if a test uses it. */
  private static boolean runs(Path file, Map<Path, String> files) {
    String name = file.getFileName().toString().replace(".java", "");
    var use = Pattern.compile("\\b" + name + "(\\.|::|\\()").asPredicate();
    return isTest(file)
        || files.entrySet().stream().anyMatch(f -> isTest(f.getKey()) && use.test(f.getValue()));
  }

  private static boolean isTest(Path file) {
    return file.getNameCount() > 3 && !file.getName(2).toString().equals("main");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(m -> m.group(1).stripTrailing().stripIndent().strip())
        .toList();
  }

  private static void write(Path root, String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}
