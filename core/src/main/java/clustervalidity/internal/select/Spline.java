package clustervalidity.internal.select;

/** The not-a-knot cubic spline through four or more points, for a step beyond each end. */
final class Spline {
  private final int[] x;
  private final double[] y;

  /** The second derivative at each point. */
  private final double[] bends;

  Spline(int[] x, double[] y) {
    this.x = x;
    this.y = y;
    int last = x.length - 1;
    double[] below = new double[last];
    double[] diagonal = new double[last];
    double[] above = new double[last];
    bends = new double[x.length];
    for (int i = 1; i < last; i++) {
      below[i] = step(i - 1);
      above[i] = step(i);
      diagonal[i] = 2 * (below[i] + above[i]);
      bends[i] = 6 * ((y[i + 1] - y[i]) / above[i] - (y[i] - y[i - 1]) / below[i]);
    }
    // Not-a-knot: each end's bend continues the line through the next two, which removes it.
    double left = step(0) / step(1);
    double right = step(last - 1) / step(last - 2);
    diagonal[1] += step(0) * (1 + left);
    above[1] -= step(0) * left;
    diagonal[last - 1] += step(last - 1) * (1 + right);
    below[last - 1] -= step(last - 1) * right;
    for (int i = 2; i < last; i++) {
      double factor = below[i] / diagonal[i - 1];
      diagonal[i] -= factor * above[i - 1];
      bends[i] -= factor * bends[i - 1];
    }
    for (int i = last - 1; i > 0; i--) {
      bends[i] = (bends[i] - above[i] * bends[i + 1]) / diagonal[i];
    }
    bends[0] = bends[1] + left * (bends[1] - bends[2]);
    bends[last] = bends[last - 1] + right * (bends[last - 1] - bends[last - 2]);
  }

  private double step(int i) {
    return x[i + 1] - x[i];
  }

  double beforeFirst() {
    return onPiece(0, x[0] - 1);
  }

  double afterLast() {
    return onPiece(x.length - 2, x[x.length - 1] + 1);
  }

  private double onPiece(int i, int at) {
    double h = step(i);
    double t = at - x[i];
    double slope = (y[i + 1] - y[i]) / h - h * (2 * bends[i] + bends[i + 1]) / 6;
    return y[i] + t * (slope + t * (bends[i] / 2 + t * (bends[i + 1] - bends[i]) / (6 * h)));
  }
}
