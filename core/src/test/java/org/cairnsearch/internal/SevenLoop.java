package org.cairnsearch.internal;

import java.util.function.IntSupplier;

/** The least that can be specialised. */
final class SevenLoop implements IntSupplier {
  @Override
  public int getAsInt() {
    return 7;
  }
}
