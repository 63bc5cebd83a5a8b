package org.cairnsearch.examples.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The data of a drawing, with one frame for each moment that it can show. */
public final class Picture {
  private final Map<String, Object> data = new LinkedHashMap<>();
  private final List<Object> frames = new ArrayList<>();
  private final List<String> captions = new ArrayList<>();
  private @Nullable String backdrop;

  /** The kind names the function in {@code pictures.js} that draws it. */
  Picture(String kind) {
    data.put("kind", kind);
    data.put("frames", frames);
    data.put("captions", captions);
  }

  Picture with(String key, Object value) {
    data.put(key, value);
    return this;
  }

  Picture frame(String caption, Object frame) {
    captions.add(caption);
    frames.add(frame);
    return this;
  }

  /** Offers all the frames as a replay, beside the first and the last. */
  Picture replayed() {
    return with("replay", true);
  }

  /** Sets a large part that the pictures of a batch have in common. */
  Picture on(String backdrop) {
    this.backdrop = backdrop;
    return this;
  }

  Optional<String> backdrop() {
    return Optional.ofNullable(backdrop);
  }

  /** Returns the plain values that a page draws this from. */
  public Map<String, ?> data() {
    return data;
  }
}
