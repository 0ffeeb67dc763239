package clustervalidity.internal.select.recommend;

import clustervalidity.data.Partition;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * A guess at the classes as Gaussians of any shape on a uniform background. It sees the long
 * clusters that centroid indices would rather cut up.
 */
final class Mixture {
  private static final int MOST_COMPONENTS = 10;
  private static final int ROUNDS = 3;
  private static final double BACKGROUND_SHARE = 0.02;

  /** Merging is cubic in the clusters, so finer partitions stand as they are. */
  private static final int MOST_PARTS = 500;

  /** The rows on their leading principal components. */
  private final double[][] rows;

  private final double priorVariance;
  private final double background;

  /** The finest partition of the sweep sets the scale of the prior. */
  Mixture(Spectrum spectrum, Clusters finest) {
    double[][] columns =
        IntStream.range(0, Math.min(MOST_COMPONENTS, spectrum.rank()))
            .mapToObj(spectrum::scores)
            .toArray(double[][]::new);
    rows = new double[finest.partition().rows()][];
    Arrays.setAll(rows, row -> Arrays.stream(columns).mapToDouble(scores -> scores[row]).toArray());
    priorVariance = (finest.variance() + 1e-6 * spectrum.total()) / spectrum.rank();
    double logVolume = 0;
    for (double[] scores : columns) {
      DoubleSummaryStatistics range = Arrays.stream(scores).summaryStatistics();
      logVolume += Math.log(range.getMax() - range.getMin() + Math.sqrt(priorVariance));
    }
    background = Math.log(BACKGROUND_SHARE * rows.length) - logVolume;
  }

  /** The log evidence per row for a partition's clusters as they stand. */
  double evidence(Partition partition) {
    return Arrays.stream(fit(partition)).mapToDouble(Ellipsoid::evidence).sum()
        / (partition.rows() - partition.noiseRows());
  }

  /** The guess that merging and reassigning reach from a partition with too many clusters. */
  Partition from(Partition start) {
    Partition guess = start;
    for (int round = 0; round < ROUNDS && guess.k() <= MOST_PARTS; round++) {
      guess = assign(merge(fit(guess)));
    }
    return guess;
  }

  private Ellipsoid[] fit(Partition partition) {
    return Arrays.stream(Clusters.members(partition))
        .map(members -> Ellipsoid.of(rows, members, priorVariance))
        .toArray(Ellipsoid[]::new);
  }

  /** Joins the pair that gains most evidence, for as long as one gains any. */
  private static Ellipsoid[] merge(Ellipsoid[] parts) {
    double[][] gains = new double[parts.length][parts.length];
    boolean[] gone = new boolean[parts.length];
    for (int a = 0; a < parts.length; a++) {
      for (int b = 0; b < a; b++) {
        gains[a][b] = gain(parts[a], parts[b]);
      }
    }
    while (true) {
      int kept = 0;
      int lost = 0;
      for (int a = 0; a < parts.length; a++) {
        for (int b = 0; b < a; b++) {
          if (!gone[a] && !gone[b] && gains[a][b] > gains[kept][lost]) {
            kept = a;
            lost = b;
          }
        }
      }
      if (kept == lost) {
        return IntStream.range(0, parts.length)
            .filter(c -> !gone[c])
            .mapToObj(c -> parts[c])
            .toArray(Ellipsoid[]::new);
      }
      parts[kept] = parts[kept].plus(parts[lost]);
      gone[lost] = true;
      for (int c = 0; c < parts.length; c++) {
        if (c != kept && !gone[c]) {
          gains[Math.max(c, kept)][Math.min(c, kept)] = gain(parts[c], parts[kept]);
        }
      }
    }
  }

  private static double gain(Ellipsoid a, Ellipsoid b) {
    return a.plus(b).evidence() - a.evidence() - b.evidence();
  }

  private Partition assign(Ellipsoid[] parts) {
    int[] labels = new int[rows.length];
    double[] highest = new double[rows.length];
    Arrays.fill(labels, Partition.NOISE);
    Arrays.fill(highest, background);
    for (int c = 0; c < parts.length; c++) {
      double[] densities = parts[c].logDensities(rows);
      for (int row = 0; row < rows.length; row++) {
        if (densities[row] > highest[row]) {
          highest[row] = densities[row];
          labels[row] = c;
        }
      }
    }
    return Partition.of(labels);
  }
}
