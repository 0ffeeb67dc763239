package clustervalidity.internal.geometry;

import java.util.Arrays;

/** Squared Euclidean distances from rows kept by column to one point. */
final class Squares {
  private Squares() {}

  static void measure(double[][] columns, int count, double[] point, int offset, double[] out) {
    Arrays.fill(out, 0, count, 0);
    int j = 0;
    for (; j + 2 <= columns.length; j += 2) {
      add2(columns[j], columns[j + 1], point[offset + j], point[offset + j + 1], out, count);
    }
    if (j < columns.length) {
      add1(columns[j], point[offset + j], out, count);
    }
  }

  private static void add1(double[] a, double x, double[] out, int count) {
    for (int t = 0; t < count; t++) {
      double u = a[t] - x;
      out[t] += u * u;
    }
  }

  private static void add2(double[] a, double[] b, double x, double y, double[] out, int count) {
    for (int t = 0; t < count; t++) {
      double u = a[t] - x;
      double v = b[t] - y;
      out[t] = out[t] + u * u + v * v;
    }
  }
}
