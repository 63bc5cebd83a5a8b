package org.cairnsearch.examples.report;

import com.google.common.base.Utf8;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The report of one command, with a section for each instance.
 *
 * <p>It stays under 3 MB however many there are. The first instances have charts and pictures, the
 * next have only their figures, and the rest are only counted.
 */
public final class Report {
  private static final int BYTES_WITH_DRAWINGS = 1_600_000;
  private static final int BYTES_IN_ALL = 2_600_000;
  private static final int MOST_SECTIONS = 2_000;

  private final String title;
  private final List<Map<String, ?>> sections = new ArrayList<>();
  private final List<String> backdrops = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Integer> statuses = new LinkedHashMap<>();
  private Map<String, ?> comparison = Map.of();
  private long bytes;
  private boolean full;

  /** Starts an empty report. */
  public Report(String title) {
    this.title = title;
  }

  /**
   * Adds an instance. The suppliers are asked only if there is room for what they give.
   *
   * @param keys its outcome, with a {@code status} or an {@code error}
   */
  public void add(
      String name,
      Map<String, ?> keys,
      Supplier<List<Chart>> charts,
      Supplier<@Nullable Picture> picture) {
    statuses.merge(keys.containsKey("status") ? "" + keys.get("status") : "error", 1, Integer::sum);
    if (full) {
      return;
    }
    Map<String, Object> section = new LinkedHashMap<>();
    section.put("name", name);
    section.put("facts", Facts.of(keys));
    if (bytes < BYTES_WITH_DRAWINGS) {
      section.put("charts", charts.get().stream().map(Chart::data).toList());
      Picture drawn = picture.get();
      if (drawn != null) {
        section.put("picture", drawn.data());
        drawn.backdrop().ifPresent(backdrop -> section.put("backdrop", share(backdrop)));
      }
    }
    bytes += Utf8.encodedLength(Page.embedded(section));
    full = sections.size() == MOST_SECTIONS || (bytes > BYTES_IN_ALL && !sections.isEmpty());
    if (!full) {
      sections.add(section);
    }
  }

  /**
   * Makes this the report of a comparison.
   *
   * @param rows one for each variant, with its {@code variant}, {@code best}, {@code median} and
   *     {@code worst}
   */
  public void compare(String measure, List<? extends Map<String, ?>> rows, List<Chart> charts) {
    comparison =
        Map.of(
            "measure", measure, "rows", rows, "charts", charts.stream().map(Chart::data).toList());
  }

  /** Adds a remark on how the run was made, once. */
  public void note(String text) {
    if (!notes.contains(text)) {
      notes.add(text);
    }
  }

  /** Returns the whole page. */
  public String html(String command, Map<String, ?> settings) {
    return Page.report(
        Map.of(
            "title", title,
            "command", command,
            "settings", Facts.of(settings),
            "notes", notes,
            "statuses", statuses,
            "sections", sections,
            "backdrops", backdrops,
            "comparison", comparison));
  }

  /** All the routes of a batch lie on one map, which the page holds once. */
  private int share(String backdrop) {
    if (!backdrops.contains(backdrop)) {
      backdrops.add(backdrop);
      bytes += backdrop.length();
    }
    return backdrops.indexOf(backdrop);
  }
}
