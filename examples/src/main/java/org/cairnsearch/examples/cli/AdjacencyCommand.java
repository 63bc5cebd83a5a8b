package org.cairnsearch.examples.cli;

import picocli.CommandLine.Command;

/** {@code cairn adjacency}, which only holds its three commands. */
@Command(
    description = "The adjacency game: a new mark turns the enemy marks beside it.",
    subcommands = {
      AdjacencySolveCommand.class,
      AdjacencyPlayCommand.class,
      AdjacencyTournamentCommand.class
    },
    footer = {"cairn adjacency play --rounds 8", "cairn adjacency solve --moves-left 4"})
final class AdjacencyCommand {}
