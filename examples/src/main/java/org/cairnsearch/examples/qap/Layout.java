package org.cairnsearch.examples.qap;

import java.util.Arrays;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/** The state: a site for each facility. */
public final class Layout implements State<Layout> {
  private final Matrices matrices;
  final int[] sites;

  /**
   * What each facility's flows would cost from each site, with all other ends where they are now. A
   * row is made when it is first needed, so a layout that is only kept or bred stays small.
   */
  private final double[] @Nullable [] prices;

  // Scratch space: how a swap changes the distances to and from the first facility.
  private final double[] inward;
  private final double[] outward;

  Layout(Matrices matrices, int[] sites) {
    this.matrices = matrices;
    this.sites = sites;
    this.prices = new double[sites.length][];
    this.inward = new double[sites.length];
    this.outward = new double[sites.length];
  }

  /** Returns each facility's site, from 0. */
  public int[] sites() {
    return sites.clone();
  }

  /** Returns what exchanging two facilities' sites would add to the cost. */
  double change(int first, int second) {
    int a = sites[first];
    int b = sites[second];
    double[] firstPrices = prices(first);
    double[] secondPrices = prices(second);
    // The prices take each facility to move alone; the product corrects for the flows between them.
    return firstPrices[b]
        - firstPrices[a]
        + secondPrices[a]
        - secondPrices[b]
        + matrices.flowContrast[first][second] * matrices.distanceContrast[a][b];
  }

  private double[] prices(int facility) {
    double[] row = prices[facility];
    return row != null ? row : makePrices(facility);
  }

  private double[] makePrices(int facility) {
    double[] row = new double[sites.length];
    for (int other = 0; other < sites.length; other++) {
      add(row, matrices.flow[facility][other], matrices.distanceTo[sites[other]]);
      add(row, matrices.flow[other][facility], matrices.distance[sites[other]]);
    }
    prices[facility] = row;
    return row;
  }

  void swap(int first, int second) {
    int a = sites[first];
    int b = sites[second];
    sites[first] = b;
    sites[second] = a;
    for (int site = 0; site < sites.length; site++) {
      inward[site] = matrices.distanceTo[b][site] - matrices.distanceTo[a][site];
      outward[site] = matrices.distance[b][site] - matrices.distance[a][site];
    }
    double[][] flow = matrices.flow;
    for (int i = 0; i < sites.length; i++) {
      double[] row = prices[i];
      if (row != null) {
        double sent = flow[i][first] - flow[i][second];
        double received = flow[first][i] - flow[second][i];
        for (int site = 0; site < row.length; site++) {
          row[site] += sent * inward[site] + received * outward[site];
        }
      }
    }
  }

  private static void add(double[] row, double factor, double[] terms) {
    for (int i = 0; i < row.length; i++) {
      row[i] += factor * terms[i];
    }
  }

  @Override
  public Layout copy() {
    return new Layout(matrices, sites.clone());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layout that && Arrays.equals(sites, that.sites);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sites);
  }

  @Override
  public String toString() {
    return Arrays.toString(sites);
  }
}
