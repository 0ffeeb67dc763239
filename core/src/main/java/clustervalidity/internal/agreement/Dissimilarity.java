package clustervalidity.internal.agreement;

import clustervalidity.data.Distance;
import java.util.List;

/** How unlike two clusters are, each described by a vector. */
@FunctionalInterface
interface Dissimilarity {
  double between(double[] a, double[] b);

  /** The same, or any value above the limit once it is sure to lie above it. */
  default double between(double[] a, double[] b, double limit) {
    return between(a, b);
  }

  /** A lower bound on the dissimilarity to any vector inside a box. */
  default double toBox(double[] a, double[] low, double[] high) {
    return 0;
  }

  /** Whether the distance is a norm of the difference, and so obeys the triangle inequality. */
  static boolean isNorm(Distance distance) {
    return List.of(Distance.EUCLIDEAN, Distance.MANHATTAN, Distance.CHEBYSHEV).contains(distance);
  }

  /** The distance between prototypes. */
  static Dissimilarity of(Distance distance) {
    if (!distance.measuresValues()) {
      throw new NotApplicableException(
          "the distance '"
              + distance
              + "' knows rows only by number; use medoids, or map by overlap");
    }
    if (!isNorm(distance)) {
      return distance::between;
    }
    return new Dissimilarity() {
      @Override
      public double between(double[] a, double[] b) {
        return distance.between(a, b);
      }

      @Override
      public double toBox(double[] a, double[] low, double[] high) {
        double[] closest = new double[a.length];
        for (int j = 0; j < a.length; j++) {
          closest[j] = Math.max(low[j], Math.min(high[j], a[j]));
        }
        return distance.between(a, closest);
      }
    };
  }
}
