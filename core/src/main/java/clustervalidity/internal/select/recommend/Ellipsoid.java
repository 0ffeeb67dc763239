package clustervalidity.internal.select.recommend;

import org.apache.commons.math3.special.Gamma;

/** The rows of one Gaussian of any shape, under a normal-inverse-Wishart prior. */
final class Ellipsoid {
  /** The prior's mean counts as this much of a row, so it barely pulls. */
  private static final double MEAN_WEIGHT = 0.02;

  private final int size;
  private final double[] sums;

  /** The lower triangle of the sums of products. */
  private final double[][] products;

  private final double priorVariance;

  /** The Cholesky factor of the posterior's scatter matrix. */
  private final double[][] factor;

  private final double logDeterminant;
  private final double evidence;

  private Ellipsoid(int size, double[] sums, double[][] products, double priorVariance) {
    this.size = size;
    this.sums = sums;
    this.products = products;
    this.priorVariance = priorVariance;
    int order = sums.length;
    double priorScatter = priorRows() * priorVariance;
    factor = new double[order][order];
    double logs = 0;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = products[i][j] - sums[i] * sums[j] / (size + MEAN_WEIGHT);
        for (int m = 0; m < j; m++) {
          rest -= factor[i][m] * factor[j][m];
        }
        factor[i][j] = i == j ? Math.sqrt(Math.max(0, rest) + priorScatter) : rest / factor[j][j];
      }
      logs += 2 * Math.log(factor[i][i]);
    }
    logDeterminant = logs;
    double gammas = 0;
    for (int j = 0; j < order; j++) {
      gammas +=
          Gamma.logGamma((priorRows() + size - j) / 2) - Gamma.logGamma((priorRows() - j) / 2);
    }
    evidence =
        Gamma.logGamma(size)
            + gammas
            + priorRows() / 2 * order * Math.log(priorScatter)
            - (priorRows() + size) / 2 * logDeterminant
            + order / 2.0 * Math.log(MEAN_WEIGHT / (MEAN_WEIGHT + size));
  }

  /** Of some rows, at least one, of centred data. */
  static Ellipsoid of(double[][] rows, int[] members, double priorVariance) {
    int order = rows[0].length;
    double[] sums = new double[order];
    double[][] products = new double[order][order];
    for (int member : members) {
      double[] row = rows[member];
      for (int i = 0; i < order; i++) {
        sums[i] += row[i];
        for (int j = 0; j <= i; j++) {
          products[i][j] += row[i] * row[j];
        }
      }
    }
    return new Ellipsoid(members.length, sums, products, priorVariance);
  }

  Ellipsoid plus(Ellipsoid other) {
    double[] both = sums.clone();
    double[][] together = new double[sums.length][sums.length];
    for (int i = 0; i < both.length; i++) {
      both[i] += other.sums[i];
      for (int j = 0; j <= i; j++) {
        together[i][j] = products[i][j] + other.products[i][j];
      }
    }
    return new Ellipsoid(size + other.size, both, together, priorVariance);
  }

  private double priorRows() {
    return sums.length + 2;
  }

  /** The log chance of these rows as one cluster, up to a constant per row. */
  double evidence() {
    return evidence;
  }

  /** The log of the number of its rows to expect per unit of volume at each row. */
  double[] logDensities(double[][] rows) {
    int order = sums.length;
    double weight = size + priorRows();
    double top =
        Math.log(size) - logDeterminant / 2 + order / 2.0 * Math.log(weight / (2 * Math.PI));
    double[] densities = new double[rows.length];
    double[] solved = new double[order];
    for (int row = 0; row < rows.length; row++) {
      double square = 0;
      for (int i = 0; i < order; i++) {
        double rest = rows[row][i] - sums[i] / size;
        for (int j = 0; j < i; j++) {
          rest -= factor[i][j] * solved[j];
        }
        solved[i] = rest / factor[i][i];
        square += solved[i] * solved[i];
      }
      densities[row] = top - weight * square / 2;
    }
    return densities;
  }
}
