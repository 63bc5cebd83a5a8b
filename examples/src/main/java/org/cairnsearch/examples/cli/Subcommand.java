package org.cairnsearch.examples.cli;

import picocli.CommandLine.Mixin;

/**
 * A command that does something. Its {@code @Command} has a description, and as its {@code footer}
 * examples that work as typed, one to a line, each starting with {@code cairn}.
 *
 * <p>For bad usage or bad input, throw an {@link IllegalArgumentException} that names the cause and
 * the place: the user sees its message alone, and the exit code is 2.
 */
abstract class Subcommand {
  @Mixin final SharedFlags flags = new SharedFlags();

  abstract void run(Session session);
}
