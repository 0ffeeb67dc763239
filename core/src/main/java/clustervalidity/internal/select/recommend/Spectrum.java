package clustervalidity.internal.select.recommend;

import clustervalidity.internal.data.Matrix;
import clustervalidity.internal.data.PrincipalComponents;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The sampled rows' principal components, and what one Gaussian with those would give. */
final class Spectrum {
  /** The decomposition is cubic in the smaller of rows and columns, so wide data gives few rows. */
  private static final int LARGEST_ORDER = 150;

  private final Matrix matrix;
  private final PrincipalComponents components;
  private final double[] variances;

  Spectrum(Matrix matrix) {
    this.matrix = matrix;
    int rows =
        matrix.columns() > LARGEST_ORDER ? Math.min(LARGEST_ORDER, matrix.rows()) : matrix.rows();
    components =
        PrincipalComponents.of(
            matrix.select(IntStream.range(0, rows).map(i -> i * matrix.rows() / rows).toArray()));
    variances = components.variances();
  }

  /** The number of components with any variance. */
  int rank() {
    return variances.length;
  }

  double total() {
    return Arrays.stream(variances).sum();
  }

  /** The number of equal components that would spread the variance as evenly. */
  double breadth() {
    double total = total();
    return 1 / Arrays.stream(variances).map(v -> v / total * (v / total)).sum();
  }

  double[] scores(int component) {
    return IntStream.range(0, matrix.rows())
        .mapToDouble(row -> components.score(matrix.row(row), component))
        .toArray();
  }

  /** The least variance that k centroids could leave of the Gaussian: its rate-distortion bound. */
  double leftByGaussian(int k) {
    double logProduct = -2 * Math.log(k);
    double level = 0;
    for (int used = 0; used < variances.length && variances[used] > level; used++) {
      logProduct += Math.log(variances[used]);
      level = Math.exp(logProduct / (used + 1));
    }
    double water = level;
    return Arrays.stream(variances).map(variance -> Math.min(variance, water)).sum();
  }
}
