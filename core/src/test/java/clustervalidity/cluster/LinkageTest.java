package clustervalidity.cluster;

import static clustervalidity.cluster.Samples.labels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustervalidity.data.Distance;
import clustervalidity.data.Execution;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.data.Scaling;
import clustervalidity.data.Space;
import clustervalidity.internal.agreement.Fixtures;
import clustervalidity.testing.Blobs;
import clustervalidity.testing.ReferenceCase;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkageTest {
  private static final Execution RUN = Execution.defaults();

  /**
   * From R: tabulate(cutree(hclust(dist(x, distance), method), 10)), with ward.D2 for Ward. Single
   * linkage on ruspini has two merges of one height at this cut, so no one answer.
   */
  @ParameterizedTest
  @CsvSource({
    "wine, euclidean, ward, 58 6 18 6 9 28 3 12 18 20",
    "wine, euclidean, complete, 51 10 3 12 33 3 15 40 9 2",
    "wine, euclidean, average, 58 3 1 52 54 1 3 1 3 2",
    "wine, euclidean, single, 167 1 2 1 1 1 1 1 1 2",
    "wine, manhattan, complete, 58 3 2 4 25 3 50 9 22 2",
    "wine, manhattan, average, 58 2 1 57 3 49 2 1 3 2",
    "wine, manhattan, single, 167 1 2 1 1 1 1 1 1 2",
    "ruspini, euclidean, ward, 4 8 8 8 12 3 8 3 6 15",
    "ruspini, euclidean, complete, 2 7 1 10 20 3 2 3 12 15",
    "ruspini, euclidean, average, 4 4 12 20 3 1 1 3 12 15",
    "iris, euclidean, ward, 17 21 12 8 15 22 4 15 24 12",
    "iris, euclidean, complete, 29 21 21 23 4 17 22 5 7 1",
    "iris, euclidean, average, 45 4 1 37 22 4 24 9 1 3",
    "iris, euclidean, single, 49 1 89 4 1 1 1 2 1 1",
  })
  void givesTheClusterSizesOfR(String file, String distance, String method, String sizes) {
    Space space =
        Space.of(
            new ReferenceCase(file).points(),
            Scaling.NONE,
            distance.equals("euclidean") ? Distance.EUCLIDEAN : Distance.MANHATTAN);
    Linkage linkage =
        Linkage.all().stream().filter(l -> l.name().equals(method)).findFirst().orElseThrow();
    Partition partition = linkage.cluster(space, 10, 10, RUN).get(0);
    assertThat(
            IntStream.range(0, 10)
                .mapToObj(c -> String.valueOf(partition.size(c)))
                .collect(Collectors.joining(" ")))
        .isEqualTo(sizes);
  }

  @Property(tries = 30, seed = "1")
  void alwaysMergesTheNearestClusters(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 22) int rows,
      @ForAll @IntRange(min = 2, max = 5) int columns) {
    Points points = Points.of(Blobs.rows(rows, columns, 3, 2, seed));
    for (Distance distance : List.of(Distance.EUCLIDEAN, Distance.CHEBYSHEV, Distance.COSINE)) {
      checkEveryMerge(Space.of(points, Scaling.NONE, distance));
    }
  }

  @Property(tries = 100, seed = "2")
  void alwaysMergesTheNearestClustersAmongTies(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] grid = new double[18][];
    Arrays.setAll(grid, row -> random.ints(2, 0, 4).mapToDouble(x -> 0.1 * x).toArray());
    checkEveryMerge(Samples.space(grid));
  }

  /** Each cut must follow from the one before by a merge that the definition allows. */
  private static void checkEveryMerge(Space space) {
    for (Linkage linkage : Linkage.all()) {
      if (linkage.equals(Linkage.WARD) && !space.distance().equals(Distance.EUCLIDEAN)) {
        continue;
      }
      List<Partition> cuts = linkage.cluster(space, 2, space.rows(), RUN);
      for (int i = 1; i < cuts.size(); i++) {
        Partition finer = cuts.get(i);
        double least = Double.POSITIVE_INFINITY;
        double taken = Double.NaN;
        for (int a = 0; a < finer.k(); a++) {
          for (int b = 0; b < a; b++) {
            double cost = cost(linkage, space, finer, a, b);
            least = Math.min(least, cost);
            if (Arrays.equals(merged(finer, a, b).toArray(), cuts.get(i - 1).toArray())) {
              taken = cost;
            }
          }
        }
        assertThat(taken).as("%s at k = %d", linkage, finer.k()).isBetween(least, least + 1e-10);
      }
    }
  }

  private static Partition merged(Partition partition, int a, int b) {
    return Partition.of(Arrays.stream(partition.toArray()).map(c -> c == a ? b : c).toArray());
  }

  private static double cost(Linkage linkage, Space space, Partition partition, int a, int b) {
    if (linkage.equals(Linkage.WARD)) {
      return Samples.sumOfSquares(space.points(), merged(partition, a, b));
    }
    DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
    for (int i = 0; i < space.rows(); i++) {
      for (int j = 0; j < space.rows(); j++) {
        if (partition.cluster(i) == a && partition.cluster(j) == b) {
          distances.accept(space.distance(i, j));
        }
      }
    }
    return switch (linkage.name()) {
      case "single" -> distances.getMin();
      case "complete" -> distances.getMax();
      default -> distances.getAverage();
    };
  }

  @Test
  void takesADistanceThatKnowsOnlyRowNumbers() {
    Space plain = Samples.space(Blobs.rows(60, 3, 4, 3, 3));
    Space numbered =
        Space.of(
            Points.of(new double[60][0]), Scaling.NONE, Distance.ofRows("own", plain::distance));
    for (Linkage linkage : List.of(Linkage.COMPLETE, Linkage.AVERAGE, Linkage.SINGLE)) {
      assertThat(labels(linkage.cluster(numbered, 2, 9, RUN)))
          .isEqualTo(labels(linkage.cluster(plain, 2, 9, RUN)));
    }
  }

  @Test
  void refusesDistancesThatCannotFitBeforeMeasuringAny() {
    Space space = Fixtures.space(Fixtures.line(new Random(1).doubles(1_000_000).toArray()));
    for (Linkage linkage : List.of(Linkage.COMPLETE, Linkage.AVERAGE)) {
      assertThatThrownBy(() -> linkage.cluster(space, 2, 3, RUN))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll(linkage.name(), "1,000,000 rows", "ward", "-Xmx");
    }
  }
}
