package clustervalidity.internal.agreement;

import static clustervalidity.internal.agreement.Fixtures.line;
import static clustervalidity.internal.agreement.Fixtures.partition;
import static clustervalidity.internal.agreement.Fixtures.scores;
import static clustervalidity.internal.agreement.Fixtures.space;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import clustervalidity.data.Distance;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.NoisePolicy;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.data.Prototype;
import clustervalidity.data.Scaling;
import clustervalidity.data.Space;
import clustervalidity.index.Score;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExternalEdgeCasesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 1000})
  void equalTrivialLabelingsAgreeFully(int rows) {
    for (Partition trivial : List.of(partition(rows, i -> i), partition(rows, i -> 7))) {
      Map<String, Score> scores = scores(trivial, trivial);
      for (String id : List.of("adjusted-rand", "nmi", "ami", "pair-sets", "accuracy", "csi")) {
        assertThat(scores.get(id).value()).as(id).isEqualTo(1);
      }
    }
  }

  @Test
  void aTrivialLabelingIsNoBetterThanChance() {
    for (Partition trivial : List.of(partition(99, i -> i), partition(99, i -> 7))) {
      Map<String, Score> scores = scores(trivial, partition(99, i -> i % 4));
      assertThat(scores.get("ami").value()).isZero();
      assertThat(scores.get("adjusted-rand").value()).isZero();
    }
  }

  @Test
  void sharesOfNoPairsAreUndefined() {
    Map<String, Score> scores = scores(Partition.of(1, 2, 3), Partition.of(1, 2, 3));
    assertThat(scores.get("jaccard").reason()).contains("no two rows share a cluster or a class");
    assertThat(scores.get("fowlkes-mallows").reason()).contains("no two rows share a cluster");
  }

  /** By exact arithmetic on the table [[70000, 10000], [0, 120000]]; ami from scikit-learn. */
  @Test
  void productsOfPairCountsDoNotOverflow() {
    Map<String, Score> scores =
        scores(
            partition(200_000, i -> i < 80_000 ? 0 : 1),
            partition(200_000, i -> i < 70_000 ? 0 : 1));
    assertThat(scores.get("adjusted-rand").value()).isCloseTo(0.8093126927676408, within(1e-12));
    assertThat(scores.get("fowlkes-mallows").value()).isCloseTo(0.9110483344794128, within(1e-12));
    assertThat(scores.get("ami").value()).isCloseTo(0.7523720411057105, within(1e-10));
  }

  @ParameterizedTest
  @EnumSource(Prototype.class)
  void veryManyClustersNeedNoDenseTable(Prototype prototype) {
    int n = 100_000;
    Space space =
        space(line(IntStream.range(0, n).mapToDouble(i -> i + 10 * Math.floor(i / 4.0)).toArray()));
    Map<String, Score> scores =
        scores(
            space,
            partition(n, i -> i / 2),
            partition(n, i -> i / 4),
            NoisePolicy.IGNORE,
            prototype);

    assertThat(scores.values()).allMatch(Score::isDefined);
    assertThat(scores.get("purity").value()).isEqualTo(1);
    assertThat(scores.get("jaccard").value()).isEqualTo(1 / 3.0);
    assertThat(scores.get("nmi").value()).isCloseTo(0.966909, within(5e-7));
    assertThat(scores.get("accuracy").value()).isEqualTo(0.5);
    for (String id :
        List.of("centroid-index", "centroid-index-prototype", "centroid-index-model")) {
      assertThat(scores.get(id).value()).as(id).isEqualTo(25_000);
    }
  }

  @Test
  void aMappingThatNoTreeCanShortenStatesItsLimit() {
    int n = 24_000;
    Space space =
        Space.of(
            line(IntStream.range(0, n).asDoubleStream().toArray()),
            Scaling.NONE,
            Distance.of("own", (a, b) -> Math.abs(a[0] - b[0])));
    Map<String, Score> scores = scores(space, partition(n, i -> i), partition(n, i -> i / 2));
    assertThat(scores.get("csi-prototype").reason().orElseThrow())
        .contains("limit of 100,000,000 comparisons");
    assertThat(scores.get("centroid-index").value()).isEqualTo(12_000);
  }

  @Test
  void aMillionRowsInAThousandClustersOfVariedSize() {
    Random random = new Random(1);
    int n = 1_000_000;
    Partition classes = partition(n, i -> (int) (1000 * Math.pow(random.nextDouble(), 2)));
    Partition unrelated = partition(n, i -> (int) (1000 * Math.pow(random.nextDouble(), 2)));
    Partition close =
        partition(n, i -> i % 100 == 0 ? (classes.cluster(i) + 1) % 1000 : classes.cluster(i));

    Map<String, Score> chance = scores(unrelated, classes);
    assertThat(chance.get("ami").value()).isCloseTo(0, within(5e-4));
    assertThat(chance.get("accuracy").value()).isGreaterThan(1 - chance.get("criterion-h").value());
    assertThat(scores(close, classes).get("accuracy").value()).isEqualTo(0.99);
  }

  @Test
  void noiseIsOneMoreClusterOrSingletonsButNeverMapped() {
    Partition classes = Partition.of(0, 0, 0, 1, 1, 1);
    Partition noisy = Partition.of(5, 5, 5, -1, -1, -1);
    Map<String, Score> together = scores(noisy, classes);
    Map<String, Score> apart =
        scores(null, noisy, classes, NoisePolicy.SINGLETONS, Prototype.CENTROID);

    assertThat(together)
        .isEqualTo(scores(null, noisy, classes, NoisePolicy.CLUSTER, Prototype.CENTROID));
    assertThat(together.get("jaccard").value()).isEqualTo(1);
    assertThat(apart.get("jaccard").value()).isEqualTo(0.5);
    for (Map<String, Score> scores : List.of(together, apart)) {
      assertThat(scores.get("centroid-index").value()).isEqualTo(1);
      assertThat(scores.get("csi").value()).isEqualTo(0.5);
    }
  }

  @Test
  void nothingToCompareIsUndefinedWithTheReason() {
    Partition noise = Partition.of(-1, -1, -1);
    Partition some = Partition.of(0, 0, 1);
    Space space = space(line(1, 2, 3));
    assertThat(scores(space, some, noise).values())
        .allMatch(score -> score.reason().orElseThrow().startsWith("no row has a class"));
    Map<String, Score> scores = scores(space, noise, some);
    assertThat(scores.get("adjusted-rand").value()).isZero();
    assertThat(scores.get("centroid-index-model").reason().orElseThrow()).contains("is noise");
    assertThat(scores(space(line(4, 4, 4)), some, some).get("csi-prototype").reason().orElseThrow())
        .startsWith("all rows are equal");
  }

  @Test
  void aDistanceMatrixHasMedoidsButNoCentroids() {
    double[][] matrix = {{0, 1, 9, 9}, {1, 0, 9, 9}, {9, 9, 0, 1}, {9, 9, 1, 0}};
    Space space = Space.of(Points.of(new double[4][0]), Scaling.NONE, Distance.ofMatrix(matrix));
    Partition halves = Partition.of(0, 0, 1, 1);

    assertThat(scores(space, halves, halves).get("csi-prototype").reason().orElseThrow())
        .contains("use medoids");
    Map<String, Score> medoids =
        scores(space, halves, halves, NoisePolicy.IGNORE, Prototype.MEDOID);
    assertThat(medoids.get("csi-prototype").value()).isEqualTo(1);
    assertThat(medoids.get("centroid-index-model").isDefined()).isFalse();
  }

  @Test
  void differentRowCountsAreAnError() {
    assertThatThrownBy(() -> scores(Partition.of(0, 1), Partition.of(0, 1, 1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(
            "the clustering has 2 rows but the reference has 3; give one label for each row");
  }

  @Test
  void stopsOnInterrupt() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> scores(Partition.of(0, 1, 1), Partition.of(0, 0, 1)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
