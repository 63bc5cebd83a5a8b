package org.cairnsearch.examples.qap;

import org.cairnsearch.Move;

/**
 * The move: two facilities exchange their sites.
 *
 * @param first the lower facility
 * @param second the higher facility
 */
public record Exchange(int first, int second) implements Move<Layout> {
  @Override
  public Layout apply(Layout layout) {
    layout.swap(first, second);
    return layout;
  }

  @Override
  public void undo(Layout layout) {
    layout.swap(first, second);
  }
}
