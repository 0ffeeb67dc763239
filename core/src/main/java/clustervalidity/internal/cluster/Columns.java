package clustervalidity.internal.cluster;

import clustervalidity.internal.data.Limits;
import clustervalidity.internal.data.Matrix;
import java.util.Arrays;

/** Points kept by column, so that the JIT vectorises the distances from one point to them all. */
final class Columns {
  private final double[][] columns;

  Columns(Matrix matrix) {
    Limits.checkHeap((long) Double.BYTES * matrix.rows() * matrix.columns(), "clustering");
    columns = new double[matrix.columns()][matrix.rows()];
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = matrix.value(i, j);
      }
    }
  }

  double[] get(int slot) {
    double[] point = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      point[j] = columns[j][slot];
    }
    return point;
  }

  void set(int slot, double[] point) {
    for (int j = 0; j < columns.length; j++) {
      columns[j][slot] = point[j];
    }
  }

  /** The squared distances from a point to the first slots, summed in the order of the columns. */
  void squaredDistances(double[] point, int slots, double[] sums) {
    Arrays.fill(sums, 0, slots, 0);
    int j = 0;
    for (; j + 1 < columns.length; j += 2) {
      addSquares(columns[j], point[j], columns[j + 1], point[j + 1], slots, sums);
    }
    if (j < columns.length) {
      addSquares(columns[j], point[j], slots, sums);
    }
  }

  private static void addSquares(double[] xs, double x, int slots, double[] sums) {
    for (int i = 0; i < slots; i++) {
      double dx = xs[i] - x;
      sums[i] += dx * dx;
    }
  }

  private static void addSquares(
      double[] xs, double x, double[] ys, double y, int slots, double[] sums) {
    for (int i = 0; i < slots; i++) {
      double dx = xs[i] - x;
      double dy = ys[i] - y;
      sums[i] = sums[i] + dx * dx + dy * dy;
    }
  }
}
