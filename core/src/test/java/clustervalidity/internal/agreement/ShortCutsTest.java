package clustervalidity.internal.agreement;

import static clustervalidity.internal.agreement.Fixtures.partition;
import static clustervalidity.internal.agreement.Fixtures.space;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustervalidity.data.ClusterModel;
import clustervalidity.data.Distance;
import clustervalidity.data.Execution;
import clustervalidity.data.NoisePolicy;
import clustervalidity.data.Pca;
import clustervalidity.data.Points;
import clustervalidity.data.Scaling;
import clustervalidity.data.Space;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;

/** Each fast method against the slow one that follows from its definition. */
class ShortCutsTest {
  private static final List<Distance> NORMS =
      List.of(Distance.EUCLIDEAN, Distance.MANHATTAN, Distance.CHEBYSHEV);

  private static Contingency table(Random random, int rows, int most) {
    int k = 1 + random.nextInt(most);
    int classes = 1 + random.nextInt(most);
    return Contingency.of(
        partition(rows, i -> random.nextInt(k)),
        partition(rows, i -> random.nextInt(classes)),
        NoisePolicy.IGNORE);
  }

  @Property(tries = 500, seed = "1")
  void assignmentFindsTheBestOfAllPairings(@ForAll long seed, @ForAll boolean wholeNumbers) {
    Random random = new Random(seed);
    Contingency table = table(random, 1 + random.nextInt(80), 11);
    Contingency.CellValue weight =
        (group, column, count) ->
            wholeNumbers
                ? count
                : count / (double) Math.max(table.groupSize(group), table.classSize(column));
    // best[s]: the largest sum so far that uses only the classes in the set s.
    double[] best = new double[1 << table.classes()];
    for (int group = 0; group < table.groups(); group++) {
      for (int set = best.length - 1; set > 0; set--) {
        for (int column = 0; column < table.classes(); column++) {
          if ((set >> column & 1) == 1) {
            best[set] =
                Math.max(
                    best[set],
                    best[set ^ (1 << column)]
                        + weight.of(group, column, table.count(group, column)));
          }
        }
      }
    }
    assertThat(Assignment.largestSum(table, weight))
        .isCloseTo(best[best.length - 1], within(1e-12));
  }

  @Property(tries = 100, seed = "2")
  void amiSumsTheWholeHypergeometricDistribution(@ForAll long seed) {
    Random random = new Random(seed);
    Contingency table = table(random, 20 + random.nextInt(600), 6);
    int n = table.total();
    double expected = 0;
    for (int a : table.groupSizes()) {
      for (int b : table.classSizes()) {
        HypergeometricDistribution overlap = new HypergeometricDistribution(null, n, a, b);
        // A side with one cluster adds nothing, and Commons Math gives NaN for it.
        for (int x = 1; x <= Math.min(a, b) && Math.max(a, b) < n; x++) {
          expected +=
              overlap.probability(x) * x / n * Math.log((double) n * x / a / b) / Math.log(2);
        }
      }
    }
    Entropies h = Entropies.of(table);
    double ami =
        table.isOneToOne()
            ? 1
            : (h.mutualInformation() - expected) / ((h.clusters() + h.classes()) / 2 - expected);
    assertThat(AdjustedMutualInformation.of(table)).isCloseTo(ami, within(1e-11));
  }

  /** Whole numbers from a small range, so that ties are common. */
  private static double[][] grid(Random random, int rows, int columns, int range) {
    return Stream.generate(() -> random.ints(columns, 1, range).asDoubleStream().toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  @Property(tries = 100, seed = "3")
  void treeFindsTheFirstNearestVector(@ForAll long seed) {
    Random random = new Random(seed);
    int form = random.nextInt(4);
    Dissimilarity measure = form == 3 ? new Bhattacharyya() : Dissimilarity.of(NORMS.get(form));
    int columns = 2 + 2 * random.nextInt(2);
    int range = 3 + random.nextInt(30);
    double[][] queries = grid(random, 40, columns, range);
    double[][] targets = grid(random, 1 + random.nextInt(300), columns, range);

    assertThat(Nearest.find(queries, targets, measure, Execution.defaults()))
        .containsExactly(
            Arrays.stream(queries)
                .mapToInt(
                    query ->
                        IntStream.range(0, targets.length)
                            .boxed()
                            .min(
                                Comparator.comparingDouble(t -> measure.between(query, targets[t])))
                            .orElseThrow())
                .toArray());
  }

  @Property(tries = 100, seed = "4")
  void boundsKeepTheFirstMedoid(@ForAll long seed) {
    Random random = new Random(seed);
    Distance norm = NORMS.get(random.nextInt(3));
    Points points =
        Points.of(
            grid(random, 1 + random.nextInt(120), 1 + random.nextInt(3), 3 + random.nextInt(30)));
    int[] rows = IntStream.range(0, points.rows()).toArray();

    assertThat(Prototypes.medoid(Space.of(points, Scaling.NONE, norm), rows))
        .isEqualTo(
            Prototypes.medoid(
                Space.of(points, Scaling.NONE, Distance.of("own", norm::between)), rows));
  }

  @Test
  void bhattacharyyaDistanceOfTwoGaussians() {
    // N(0, 1) and N(3, 4): v = 2.5, so 9/20 + ½·ln(2.5/2).
    assertThat(new Bhattacharyya().between(new double[] {0, 1}, new double[] {3, 4}))
        .isCloseTo(0.45 + Math.log(1.25) / 2, within(1e-15));
  }

  @Test
  void aModelsVariancesFollowScalingAndRotation() {
    Points diagonal = Points.of(new double[][] {{0, 0}, {10, 1}, {20, 2}});
    Space space = Space.of(diagonal, Scaling.STANDARD, Distance.EUCLIDEAN, Pca.of(1));
    ClusterModel model =
        ClusterModel.ofGaussians(new double[][] {{20, 2}}, new double[][] {{100, 3}});
    // The deviations are 10 and 1 and the axis is (1, 1)/√2, so the variance is (1 + 3)/2.
    assertThat(Gaussians.of(model, space, new double[] {1e-6})[0])
        .containsExactly(new double[] {Math.sqrt(2), 2}, within(1e-12));
  }
}
