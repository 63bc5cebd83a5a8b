package org.cairnsearch.examples.qap;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.problems.text.Fields;
import org.cairnsearch.problems.text.Text;

/**
 * An instance: the flows between n facilities, and the distances between n sites. Neither need be
 * symmetric, or zero on its diagonal.
 */
public final class Matrices {
  /** The most facilities. */
  public static final int MAX_SIZE = 1000;

  /** Costs and the sums that lead to them stay exact in a {@code double} below this. */
  private static final double MAX_COST = 0x1p49;

  final int size;
  final double[][] flow;
  final double[][] distance;

  /** The distances, transposed, so that those to one site lie in a row. */
  final double[][] distanceTo;

  // For each matrix m, the values m[i][i] + m[j][j] - m[i][j] - m[j][i].
  final double[][] flowContrast;
  final double[][] distanceContrast;

  private Matrices(double[][] flow, double[][] distance) {
    this.size = flow.length;
    this.flow = flow;
    this.distance = distance;
    this.distanceTo = new double[size][size];
    this.flowContrast = new double[size][size];
    this.distanceContrast = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        distanceTo[i][j] = distance[j][i];
        flowContrast[i][j] = flow[i][i] + flow[j][j] - flow[i][j] - flow[j][i];
        distanceContrast[i][j] = distance[i][i] + distance[j][j] - distance[i][j] - distance[j][i];
      }
    }
  }

  /**
   * Reads QAPLIB's format: n, and then the two matrices of whole numbers, row by row.
   *
   * @throws org.cairnsearch.problems.text.InputException if the text is not that
   */
  public static Matrices read(Text text) {
    Fields fields = text.fields(text.numericLines());
    int size = fields.nextInt("the number of facilities", 1, MAX_SIZE);
    fields.require(2L * size * size, "flows and distances");
    double[][] flow = matrix(fields, size, "a flow");
    double[][] distance = matrix(fields, size, "a distance");
    fields.requireEnd("the two matrices of size " + size);
    if (sizes(flow).sum() * sizes(distance).max().orElse(0) > MAX_COST) {
      throw text.error(
          "the numbers are too large to add up exactly; divide a matrix by 10 or more");
    }
    return new Matrices(flow, distance);
  }

  /** Returns an instance whose flows and distances are drawn evenly from 0 to 99. */
  public static Matrices random(int size, long seed) {
    checkArgument(size >= 1 && size <= MAX_SIZE, "size is %s; give 1 to %s", size, MAX_SIZE);
    SeededRandom random = new SeededRandom(seed);
    return new Matrices(symmetric(size, random), symmetric(size, random));
  }

  private static double[][] symmetric(int size, SeededRandom random) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = matrix[j][i] = random.nextInt(100);
      }
    }
    return matrix;
  }

  private static double[][] matrix(Fields fields, int size, String what) {
    double[][] matrix = new double[size][size];
    for (double[] row : matrix) {
      Arrays.setAll(row, i -> fields.nextInt(what, -Integer.MAX_VALUE, Integer.MAX_VALUE));
    }
    return matrix;
  }

  private static DoubleStream sizes(double[][] matrix) {
    return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).map(Math::abs);
  }

  /** Returns the number of facilities. */
  public int size() {
    return size;
  }

  /** Returns the sum of each flow times the distance that it goes, given each facility's site. */
  public double cost(int[] sites) {
    double cost = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        cost += flow[i][j] * distance[sites[i]][sites[j]];
      }
    }
    return cost;
  }
}
