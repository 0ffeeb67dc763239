package clustervalidity.data;

import java.io.Serializable;
import java.util.List;

/**
 * Takes a new row from the units of the data into a {@link Space}. It fills missing values, encodes
 * categories, scales, and projects onto the principal components. Its serial form is fixed.
 */
public final class Transform implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int inputs;

  // One entry per encoded column. A category of NaN marks a numeric column.
  private final int[] source;
  private final double[] fill;
  private final double[] category;
  private final double[] origin;
  private final double[] unit;

  // Both are empty without PCA.
  private final double[] centre;
  private final double[][] axes;

  /** One column of the space before PCA, and how it comes from a column of the data. */
  record Column(
      String name, int source, double fill, double category, double origin, double unit) {}

  Transform(int inputs, List<Column> columns, double[] centre, double[][] axes) {
    this.inputs = inputs;
    this.source = columns.stream().mapToInt(Column::source).toArray();
    this.fill = columns.stream().mapToDouble(Column::fill).toArray();
    this.category = columns.stream().mapToDouble(Column::category).toArray();
    this.origin = columns.stream().mapToDouble(Column::origin).toArray();
    this.unit = columns.stream().mapToDouble(Column::unit).toArray();
    this.centre = centre;
    this.axes = axes;
  }

  /** The row as a point of the space; NaN marks a missing value. */
  public double[] apply(double[] row) {
    checkLength(row);
    double[] encoded = new double[source.length];
    for (int j = 0; j < encoded.length; j++) {
      double value = Double.isNaN(row[source[j]]) ? fill[j] : row[source[j]];
      if (!Double.isNaN(category[j])) {
        value = value == category[j] ? 1 : 0;
      }
      encoded[j] = (value - origin[j]) / unit[j];
    }
    if (axes.length == 0) {
      return encoded;
    }
    double[] scores = new double[axes.length];
    for (int c = 0; c < scores.length; c++) {
      for (int j = 0; j < encoded.length; j++) {
        scores[c] += (encoded[j] - centre[j]) * axes[c][j];
      }
    }
    return scores;
  }

  private void checkLength(double[] row) {
    if (row.length != inputs) {
      throw new InvalidInputException(
          "the row has "
              + row.length
              + " values but the data had "
              + inputs
              + "; give the same attributes");
    }
  }
}
