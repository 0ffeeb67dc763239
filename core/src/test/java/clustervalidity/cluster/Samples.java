package clustervalidity.cluster;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.data.Space;
import clustervalidity.internal.agreement.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Data for the clusterers' tests, and plain arithmetic to judge their partitions by. */
public final class Samples {
  private Samples() {}

  /** A file that is not in the repository; the test is skipped without it. */
  public static Path external(String name) {
    Path file = Path.of("../../shared", name);
    assumeTrue(Files.exists(file));
    return file;
  }

  public static Space space(double[][] rows) {
    return Fixtures.space(Points.of(rows));
  }

  static List<String> labels(List<Partition> partitions) {
    return partitions.stream().map(p -> Arrays.toString(p.toArray())).toList();
  }

  static double[][] centroids(Points points, Partition partition) {
    double[][] centroids = new double[partition.k()][points.columns()];
    for (int i = 0; i < points.rows(); i++) {
      int cluster = partition.cluster(i);
      for (int j = 0; j < points.columns(); j++) {
        centroids[cluster][j] += points.value(i, j) / partition.size(cluster);
      }
    }
    return centroids;
  }

  static double square(Points points, int row, double[] point) {
    double sum = 0;
    for (int j = 0; j < point.length; j++) {
      sum += Math.pow(points.value(row, j) - point[j], 2);
    }
    return sum;
  }

  static double sumOfSquares(Points points, Partition partition) {
    double[][] centroids = centroids(points, partition);
    double sum = 0;
    for (int i = 0; i < points.rows(); i++) {
      sum += square(points, i, centroids[partition.cluster(i)]);
    }
    return sum;
  }
}
