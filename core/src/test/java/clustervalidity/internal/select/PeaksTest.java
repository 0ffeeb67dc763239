package clustervalidity.internal.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustervalidity.index.Rule;
import clustervalidity.index.Score;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeaksTest {
  /**
   * Values run from k = 2, and NaN is undefined. The peaks are worked out from the rules' wording.
   */
  @ParameterizedTest
  @CsvSource({
    "MAX,         1 5 2 7 3 4,       5 3 7",
    "MIN,         1 5 2 7 3 4,       2 4 6",
    "MAX,         3 3 1,             2",
    "MAX,         1 NaN 4 NaN 2,     4",
    "FIRST_MAX,   1 5 2 7 3,         3 5",
    "FIRST_MAX,   1 2 2 3,           3 5",
    "FIRST_MAX,   1 2 3,             4",
    "FIRST_MIN,   5 NaN 4 6 1,       4 6",
    "MAX_RATIO,   90 60 20 19 18 17, 4",
    "MAX_RATIO,   9 5 3 3 3 3,       4 7",
    "MAX_RATIO,   9 5 NaN 3,",
    "AT_MOST_TEN, 80 30 10 12 4,     4 6",
    "NONE,        1 2 1,",
    "MAX,         NaN NaN,"
  })
  void ranksPeaks(Rule rule, String values, String peaks) {
    List<Score> scores =
        Arrays.stream(values.split(" ", -1))
            .map(value -> Score.of(Double.parseDouble(value)))
            .toList();
    assertThat(peaks(rule, scores))
        .isEqualTo(
            peaks == null
                ? List.of()
                : Arrays.stream(peaks.split(" ", -1)).map(Integer::valueOf).toList());
  }

  @Test
  void oneStandardErrorStopsWhereTheNextGainIsWithinIt() {
    List<Score> scores =
        List.of(
            Score.estimate(0.2, 0.1),
            Score.estimate(0.6, 0.1),
            Score.estimate(0.65, 0.1),
            Score.estimate(0.9, 0.1));
    assertThat(peaks(Rule.ONE_STANDARD_ERROR, scores)).containsExactly(3, 5);
  }

  @Test
  void splineReproducesACubicThroughUnevenPoints() {
    IntToDoubleFunction cubic = x -> 0.5 * x * x * x - 4.0 * x * x + x - 7;
    for (int[] x :
        List.of(
            new int[] {2, 3, 4, 5}, new int[] {2, 4, 5, 9}, new int[] {3, 4, 7, 8, 10, 15, 16})) {
      Spline spline = new Spline(x, Arrays.stream(x).mapToDouble(cubic).toArray());
      assertThat(spline.beforeFirst()).isCloseTo(cubic.applyAsDouble(x[0] - 1), within(1e-9));
      assertThat(spline.afterLast())
          .isCloseTo(cubic.applyAsDouble(x[x.length - 1] + 1), within(1e-9));
    }
  }

  private static List<Integer> peaks(Rule rule, List<Score> scores) {
    List<Integer> ks = IntStream.range(2, scores.size() + 2).boxed().toList();
    return Peaks.rank(rule, ks, scores).stream().map(ks::get).toList();
  }
}
