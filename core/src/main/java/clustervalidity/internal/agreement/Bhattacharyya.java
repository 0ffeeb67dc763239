package clustervalidity.internal.agreement;

/** The distance between diagonal Gaussians, each given as its means followed by its variances. */
final class Bhattacharyya implements Dissimilarity {
  @Override
  public double between(double[] a, double[] b) {
    return between(a, b, Double.POSITIVE_INFINITY);
  }

  @Override
  public double between(double[] a, double[] b, double limit) {
    int d = a.length / 2;
    double sum = 0;
    for (int j = 0; j < d; j++) {
      sum += location(a[j] - b[j], a[d + j], b[d + j]);
    }
    // No term is negative, so the costly ones can often be skipped.
    for (int j = d; j < a.length && sum <= limit; j++) {
      sum += shape(a[j], b[j]);
    }
    return sum;
  }

  @Override
  public double toBox(double[] a, double[] low, double[] high) {
    int d = a.length / 2;
    double sum = 0;
    for (int j = 0; j < d; j++) {
      int v = d + j;
      sum += location(Math.max(0, Math.max(low[j] - a[j], a[j] - high[j])), a[v], high[v]);
      if (a[v] < low[v] || a[v] > high[v]) {
        sum += shape(a[v], a[v] < low[v] ? low[v] : high[v]);
      }
    }
    return sum;
  }

  /** Δμ²/(8v), where v is the mean of the variances. */
  private static double location(double difference, double first, double second) {
    return difference * difference / (4 * (first + second));
  }

  /** ½·ln(v/√(v₁v₂)), in a form that is never negative and is 0 for equal variances. */
  private static double shape(double first, double second) {
    double difference = first - second;
    return Math.log1p(difference / first * (difference / second) / 4) / 4;
  }
}
