package clustervalidity.internal.geometry;

import clustervalidity.data.Distance;
import clustervalidity.internal.data.Matrix;
import java.util.Arrays;

/**
 * Some rows, kept by column, whose distances to any other row come all at once. One thread's
 * scratch space. The results equal {@link Distance#between} to the last bit.
 */
public final class Tile {
  private final Cloud cloud;
  private final Matrix matrix;
  private final Distance metric;
  private final double[][] columns;
  private final double[] direction;
  private final int[] rows;
  private int count;

  public Tile(Cloud cloud, int capacity) {
    this.cloud = cloud;
    this.matrix = cloud.matrix();
    this.metric = cloud.metric();
    this.columns = new double[matrix.columns()][capacity];
    this.direction = new double[matrix.columns()];
    this.rows = new int[capacity];
  }

  /** Holds {@code chosen[from]} and the {@code count − 1} rows listed after it. */
  public void load(int[] chosen, int from, int count) {
    this.count = count;
    System.arraycopy(chosen, from, rows, 0, count);
    for (int t = 0; t < count; t++) {
      if (metric.equals(Distance.COSINE)) {
        normalise(rows[t]);
        for (int j = 0; j < columns.length; j++) {
          columns[j][t] = direction[j];
        }
      } else {
        Loops.scatter(matrix, rows[t], columns, t);
      }
    }
  }

  /** Writes each held row's distance to the target row. */
  public void measure(int target, double[] out) {
    if (metric.equals(Distance.EUCLIDEAN)) {
      Squares.measure(columns, count, matrix.values(), target * columns.length, out);
      Loops.root(out, count);
    } else if (metric.equals(Distance.COSINE)) {
      normalise(target);
      Squares.measure(columns, count, direction, 0, out);
      Loops.halve(out, count);
    } else if (metric.equals(Distance.MANHATTAN)) {
      Arrays.fill(out, 0, count, 0);
      for (int j = 0; j < columns.length; j++) {
        Loops.addGap(out, columns[j], matrix.value(target, j), count);
      }
    } else if (metric.equals(Distance.CHEBYSHEV)) {
      Arrays.fill(out, 0, count, 0);
      for (int j = 0; j < columns.length; j++) {
        Loops.maxGap(out, columns[j], matrix.value(target, j), count);
      }
    } else {
      for (int t = 0; t < count; t++) {
        out[t] = cloud.distance(rows[t], target);
      }
    }
  }

  private void normalise(int row) {
    Arrays.fill(direction, 0);
    double length = Math.sqrt(matrix.squaredDistance(row, direction));
    for (int j = 0; j < direction.length; j++) {
      direction[j] = matrix.value(row, j) / length;
    }
  }
}
