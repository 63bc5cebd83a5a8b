/**
 * The {@code cairn} command.
 *
 * <p>Each command is a short {@code Subcommand} that is listed in {@code Commands}. It reads its
 * input, runs its searches and emits each {@code Outcome} through a {@code Session}, which applies
 * the shared flags and keeps the contract on output and exit codes.
 */
@NullMarked
package org.cairnsearch.examples.cli;

import org.jspecify.annotations.NullMarked;
