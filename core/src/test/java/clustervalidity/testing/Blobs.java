package clustervalidity.testing;

import clustervalidity.data.Partition;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded Gaussian blobs; row i belongs to blob i mod k. */
public final class Blobs {
  private Blobs() {}

  /** Centres have the standard deviation {@code spread}, and rows 1 about them. */
  public static double[][] rows(int rows, int columns, int k, double spread, long seed) {
    Random random = new Random(seed);
    double[][] centres = new double[k][columns];
    for (double[] centre : centres) {
      Arrays.setAll(centre, j -> spread * random.nextGaussian());
    }
    double[][] data = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      double[] centre = centres[i % k];
      Arrays.setAll(data[i], j -> centre[j] + random.nextGaussian());
    }
    return data;
  }

  public static Partition labels(int rows, int k) {
    return Partition.of(IntStream.range(0, rows).map(i -> i % k).toArray());
  }

  /** Random labels that use all k clusters. */
  public static Partition randomLabels(int rows, int k, Random random) {
    return Partition.of(IntStream.range(0, rows).map(i -> i < k ? i : random.nextInt(k)).toArray());
  }

  /** One attribute. */
  public static double[][] line(double... values) {
    return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }
}
