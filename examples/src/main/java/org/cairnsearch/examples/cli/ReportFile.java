package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cairnsearch.StopReason;
import org.cairnsearch.examples.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What {@code --report} gathers while a command runs, and writes when it ends. */
final class ReportFile {
  private static final String FLAG = "--report";

  final Report report;
  private final OutputFile file;
  private final ParseResult arguments;
  private @Nullable Object seed;
  private int instances;

  /** Refuses a file that cannot be written, or that the command uses for something else. */
  ReportFile(String name, ParseResult arguments) {
    this.file = new OutputFile(name);
    this.arguments = arguments;
    List<String> compared = arguments.unmatched();
    this.report =
        new Report(
            arguments.commandSpec().qualifiedName()
                + (compared.isEmpty() ? "" : " " + compared.get(0)));
    requireOwnFile(FLAG, name, arguments);
  }

  /** Refuses an output flag that names a file which another argument names too. */
  static void requireOwnFile(String flag, String name, ParseResult arguments) {
    List<String> others = new ArrayList<>();
    arguments.unmatched().forEach(word -> others.add(word.replaceFirst("^--[-a-z]+=", "")));
    for (ArgSpec argument : arguments.matchedArgs()) {
      if (!name(argument).equals(flag)
          && (argument.isPositional() || argument.paramLabel().equals("FILE"))) {
        others.addAll(argument.originalStringValues());
      }
    }
    checkArgument(
        others.stream().noneMatch(other -> isSameFile(name, other)),
        "%s %s would overwrite a file that this command uses; name another",
        flag,
        name);
  }

  /** Writes arguments so that a POSIX shell reads them back as they are. */
  static String typed(List<String> words) {
    return words.stream()
        .map(w -> w.matches("[-\\w./,=:+]+") ? w : "'" + w.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  void add(Outcome outcome) {
    instances++;
    String name =
        outcome.keys.get("players") instanceof List<?> players
            ? Joiner.on(" against ").join(players)
            : "line " + outcome.keys.getOrDefault("line", instances);
    report.add(name, outcome.facts(), outcome.charts, outcome.picture);
    repeatWith(outcome.keys.get("seed"), outcome.stopReason);
  }

  void addError(int line, Map<String, ?> error) {
    report.add("line " + line, error, List::of, () -> null);
  }

  /** Takes note of what it would take to repeat a search. */
  void repeatWith(@Nullable Object seedUsed, StopReason stopReason) {
    seed = seed != null ? seed : seedUsed;
    if (stopReason == StopReason.TIME_LIMIT) {
      report.note(
          "The clock ended a search, so a repeat may end elsewhere. With --max-steps in place of"
              + " --time, a run repeats exactly.");
    } else if (stopReason == StopReason.CANCELLED) {
      report.note("This run was interrupted, so a repeat will go further.");
    }
  }

  void write() {
    String html = report.html(command(), settings());
    file.write(out -> out.write(html));
  }

  /** Returns the arguments as typed, with the seed that was drawn and without the report. */
  private String command() {
    List<String> words = new ArrayList<>(arguments.originalArgs());
    int at = 0;
    while (!words.get(at).equals(FLAG) && !words.get(at).startsWith(FLAG + "=")) {
      at++;
    }
    words.subList(at, at + (words.get(at).equals(FLAG) ? 2 : 1)).clear();
    if (seed != null && !arguments.hasMatchedOption("--seed")) {
      words.addAll(at, List.of("--seed", seed.toString()));
    }
    return "cairn " + typed(words);
  }

  /** Returns what was given, and then the defaults that say something. */
  private Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    if (!arguments.unmatched().isEmpty()) {
      settings.put("problem", typed(arguments.unmatched()));
    }
    for (ArgSpec argument : arguments.matchedArgs()) {
      boolean plain = argument.arity().max() == 0;
      settings.put(
          name(argument), plain ? "yes" : String.join("; ", argument.originalStringValues()));
    }
    for (OptionSpec option : arguments.commandSpec().options()) {
      Object value = option.getValue();
      if (value != null && !isBlank(value)) {
        Object shown = value instanceof Enum<?> constant ? Values.name(constant) : value;
        settings.putIfAbsent(name(option), requireNonNullElse(option.defaultValue(), shown));
      }
    }
    if (seed != null) {
      settings.putIfAbsent("--seed", seed.toString());
    }
    settings.keySet().removeAll(List.of(FLAG, "--json"));
    return settings;
  }

  private static boolean isBlank(Object value) {
    return value.equals(false)
        || value.equals("")
        || (value instanceof Number number && number.doubleValue() == 0)
        || (value instanceof Collection<?> values && values.isEmpty());
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName()
        : Ascii.toLowerCase(argument.paramLabel());
  }

  private static boolean isSameFile(String first, String second) {
    try {
      return Files.isSameFile(
          Path.of(first).toAbsolutePath().normalize(),
          Path.of(second).toAbsolutePath().normalize());
    } catch (IOException | InvalidPathException noSuchFile) {
      return false;
    }
  }
}
