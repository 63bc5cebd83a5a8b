package org.cairnsearch.examples.web;

import org.cairnsearch.Side;

/**
 * What is chosen before a game.
 *
 * @param x who plays X: {@code human}, or a bot's name
 * @param o who plays O
 * @param rounds how many moves each side makes
 * @param first who starts
 */
public record Setup(String x, String o, int rounds, Side first) {
  String player(Side side) {
    return side == Side.MAX ? x : o;
  }
}
