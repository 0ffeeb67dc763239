package clustervalidity.internal.study;

import clustervalidity.index.Score;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Pearson's r between two indices' values over k, averaged over the data sets that give one. */
public final class Correlations {
  /** Two points always lie on a line. */
  private static final int FEWEST_VALUES = 3;

  private final List<String> ids;
  private final double[][] sums;
  private final int[][] counts;

  Correlations(List<String> ids) {
    this.ids = List.copyOf(ids);
    this.sums = new double[ids.size()][ids.size()];
    this.counts = new int[ids.size()][ids.size()];
  }

  /** Adds one data set's curves, in the order of the ids. */
  void add(List<List<Score>> curves) {
    for (int a = 0; a < ids.size(); a++) {
      for (int b = 0; b <= a; b++) {
        double r = pearson(curves.get(a), curves.get(b));
        if (Double.isFinite(r)) {
          sums[a][b] += a == b ? 1 : Math.max(-1, Math.min(1, r));
          counts[a][b]++;
        }
      }
    }
  }

  private static double pearson(List<Score> a, List<Score> b) {
    int[] shared =
        IntStream.range(0, a.size())
            .filter(i -> a.get(i).isDefined() && b.get(i).isDefined())
            .toArray();
    return shared.length < FEWEST_VALUES
        ? Double.NaN
        : new PearsonsCorrelation().correlation(scaled(a, shared), scaled(b, shared));
  }

  /** Determinants are large enough for their squares to overflow. */
  private static double[] scaled(List<Score> scores, int[] positions) {
    double[] values = Arrays.stream(positions).mapToDouble(i -> scores.get(i).value()).toArray();
    double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    return Arrays.stream(values).map(value -> value / largest).toArray();
  }

  /** The indices, in the catalogue's order, which keeps families together. */
  public List<String> ids() {
    return ids;
  }

  /** The mean for two positions in {@link #ids}; empty if they never both varied over three k. */
  public OptionalDouble mean(int first, int second) {
    int a = Math.max(first, second);
    int b = Math.min(first, second);
    return counts[a][b] == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sums[a][b] / counts[a][b]);
  }
}
