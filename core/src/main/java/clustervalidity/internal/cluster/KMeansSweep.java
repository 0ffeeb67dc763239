package clustervalidity.internal.cluster;

import clustervalidity.data.Execution;
import clustervalidity.data.Partition;
import clustervalidity.internal.data.Matrix;
import clustervalidity.internal.data.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Lloyd's algorithm from several k-means++ starts, for each k. */
public final class KMeansSweep {
  private KMeansSweep() {}

  public static List<Partition> run(Matrix data, int from, int to, Execution execution) {
    return Parallel.map(
        execution, Dendrogram.STAGE, to - from + 1, t -> best(data, from + t, execution.seed()));
  }

  private static Partition best(Matrix data, int k, long seed) {
    SplittableRandom random = new SplittableRandom(seed * 10_007 + k);
    int[] best = new int[data.rows()];
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < 10; start++) {
      int[] labels = new int[data.rows()];
      double sum = descend(data, seed(data, k, random), labels);
      if (sum < least) {
        least = sum;
        best = labels;
      }
    }
    return Partitions.of(best, k);
  }

  private static double[][] seed(Matrix data, int k, SplittableRandom random) {
    double[][] centres = new double[k][];
    double[] squares = new double[data.rows()];
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    int row = random.nextInt(data.rows());
    for (int c = 0; c < k; c++) {
      centres[c] = data.row(row);
      double total = 0;
      for (int i = 0; i < squares.length; i++) {
        squares[i] = Math.min(squares[i], data.squaredDistance(i, centres[c]));
        total += squares[i];
      }
      double left = random.nextDouble() * total;
      for (row = 0; row < squares.length - 1 && left >= squares[row]; row++) {
        left -= squares[row];
      }
    }
    return centres;
  }

  private static double descend(Matrix data, double[][] centres, int[] labels) {
    double last = Double.POSITIVE_INFINITY;
    while (true) {
      Parallel.checkInterrupt();
      double sum = 0;
      double[][] sums = new double[centres.length][data.columns()];
      int[] sizes = new int[centres.length];
      for (int i = 0; i < labels.length; i++) {
        double least = Double.POSITIVE_INFINITY;
        for (int c = 0; c < centres.length; c++) {
          double square = data.squaredDistance(i, centres[c]);
          if (square < least) {
            least = square;
            labels[i] = c;
          }
        }
        sum += least;
        sizes[labels[i]]++;
        for (int j = 0; j < data.columns(); j++) {
          sums[labels[i]][j] += data.value(i, j);
        }
      }
      if (sum >= last * (1 - 1e-4)) {
        return sum;
      }
      last = sum;
      for (int c = 0; c < centres.length; c++) {
        for (int j = 0; j < data.columns() && sizes[c] > 0; j++) {
          centres[c][j] = sums[c][j] / sizes[c];
        }
      }
    }
  }
}
