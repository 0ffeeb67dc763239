package clustervalidity.internal.geometry;

import clustervalidity.data.Execution;
import clustervalidity.data.Partition;
import clustervalidity.internal.data.Matrix;
import clustervalidity.internal.data.Parallel;
import java.util.List;

/**
 * The point-symmetry distances d_PS: a row's distance to its centroid, times the mean distance from
 * its mirror image to the two nearest locations of its cluster.
 */
public final class Symmetry {
  private static final int BATCH = 256;

  private final Tally distances;
  private final Tally squares;
  private final double largest;
  private final int replicate;

  private Symmetry(Tally distances, Tally squares, double largest, int replicate) {
    this.distances = distances;
    this.squares = squares;
    this.largest = largest;
    this.replicate = replicate;
  }

  static Symmetry measure(
      Matrix matrix, Partition partition, Centroids centroids, Sample sample, Execution execution) {
    int[][] members = Members.of(partition);
    List<LocationTree> trees =
        Parallel.map(
            execution.withProgress((stage, done) -> {}),
            "",
            members.length,
            c -> new LocationTree(matrix, members[c]));
    int[] probes = sample.rows();
    double[] values = new double[probes.length];
    Parallel.forEach(
        execution,
        "Mirroring rows at k = " + partition.k(),
        (probes.length - 1) / BATCH + 1,
        batch -> {
          for (int probe = batch * BATCH;
              probe < Math.min(probes.length, (batch + 1) * BATCH);
              probe++) {
            int cluster = partition.cluster(probes[probe]);
            values[probe] =
                distance(matrix, probes[probe], centroids.mean(cluster), trees.get(cluster));
          }
        });
    Tally distances = new Tally(sample, partition);
    Tally squares = new Tally(distances);
    double largest = 0;
    for (int probe = 0; probe < probes.length; probe++) {
      distances.add(probe, values[probe]);
      squares.add(probe, values[probe] * values[probe]);
      largest = Math.max(largest, values[probe]);
    }
    return new Symmetry(distances, squares, largest, 0);
  }

  private static double distance(Matrix matrix, int row, double[] centroid, LocationTree tree) {
    if (tree.locations() == 1) {
      return 0;
    }
    Parallel.checkInterrupt();
    double[] mirrored = matrix.row(row);
    for (int j = 0; j < mirrored.length; j++) {
      mirrored[j] = 2 * centroid[j] - mirrored[j];
    }
    return tree.new Search().meanOfNearestTwo(mirrored)
        * Math.sqrt(matrix.squaredDistance(row, centroid));
  }

  Symmetry replicate(int replicate) {
    return new Symmetry(distances, squares, largest, replicate);
  }

  /** The cluster's sum of d_PS. */
  public double sum(int cluster) {
    return distances.sum(cluster, replicate);
  }

  /** The sum of d_PS² over all rows. */
  public double squares() {
    return squares.total(replicate);
  }

  public double largest() {
    return largest;
  }
}
