package clustervalidity.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustervalidity.cluster.Clusterer;
import clustervalidity.cluster.KMeans;
import clustervalidity.cluster.Linkage;
import clustervalidity.data.Distance;
import clustervalidity.data.Execution;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.data.Scaling;
import clustervalidity.data.Space;
import clustervalidity.index.Score;
import clustervalidity.select.Catalogue;
import clustervalidity.select.Curve;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import clustervalidity.testing.Blobs;
import clustervalidity.testing.ReferenceCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapStatisticTest {
  private static final Validator GAP =
      Validator.defaults().scaling(Scaling.NONE).decideBy(Catalogue.get("gap")).indices("gap");
  private static final ReferenceCase RUSPINI = new ReferenceCase("ruspini");

  private static Curve curve(Result result) {
    return result.curve("gap").orElseThrow();
  }

  /**
   * From R's cluster package: set.seed(1); clusGap(x, function(x, k) kmeans(x, k, nstart = 50,
   * iter.max = 50), 7, B = 500, d.power = 2). Our 50 sets give a mean to within 0.15 of the error,
   * and the error to within a tenth of itself; three times that is allowed.
   */
  @ParameterizedTest
  @CsvSource({
    "ruspini, 0.1583 0.3055 1.3142 1.2688 1.2013 1.1959, 0.0808 0.0796 0.0763 0.0740 0.0756 0.0775",
    "iris, 0.5915 0.8737 1.0023 1.0425 1.0640 1.0576, 0.0463 0.0428 0.0428 0.0401 0.0399 0.0376"
  })
  void agreesWithR(String name, String gaps, String errors) {
    List<Score> scores = curve(GAP.maxK(7).chooseK(new ReferenceCase(name).points())).scores();
    assertThat(scores).hasSize(6);
    for (int at = 0; at < scores.size(); at++) {
      double gap = Double.parseDouble(gaps.split(" ", -1)[at]);
      double error = Double.parseDouble(errors.split(" ", -1)[at]);
      assertThat(scores.get(at).value()).isCloseTo(gap, within(0.45 * error));
      assertThat(scores.get(at).standardError().orElseThrow())
          .isCloseTo(error, within(0.3 * error));
    }
  }

  @Test
  void picksRuspinisFourOnAnyNumberOfThreads() {
    Validator validator = GAP.maxK(5);
    Curve one =
        curve(validator.execution(Execution.defaults().withThreads(1)).chooseK(RUSPINI.points()));
    Curve many =
        curve(validator.execution(Execution.defaults().withThreads(4)).chooseK(RUSPINI.points()));
    assertThat(one.best()).hasValue(4);
    assertThat(many.scores()).isEqualTo(one.scores());
  }

  @Test
  void ignoresRowOrderShiftAndUnit() {
    double[][] rows = RUSPINI.rows();
    double[][] changed = new double[rows.length][];
    Arrays.setAll(
        changed, i -> Arrays.stream(rows[rows.length - 1 - i]).map(x -> 1e3 + x / 7).toArray());
    List<Score> before = curve(GAP.maxK(5).chooseK(Points.of(rows))).scores();
    List<Score> after = curve(GAP.maxK(5).chooseK(Points.of(changed))).scores();
    assertThat(after.stream().mapToDouble(Score::value).toArray())
        .containsExactly(before.stream().mapToDouble(Score::value).toArray(), within(1e-9));
  }

  @Test
  void clustersSmallerReferenceSetsForManyRowsUnlessExact() {
    Points points = Points.of(Blobs.rows(8_000, 2, 3, 20, 1));
    List<Integer> sizes = new ArrayList<>();
    Validator validator = GAP.minK(3).maxK(3).clusterer(watched(space -> sizes.add(space.rows())));
    Score estimate = curve(validator.chooseK(points)).scores().get(0);
    assertThat(sizes.subList(1, sizes.size())).hasSize(10).containsOnly(5_000);
    sizes.clear();
    Score exact = curve(validator.exact(true).chooseK(points)).scores().get(0);
    assertThat(sizes).containsOnly(8_000);
    assertThat(estimate.value())
        .isCloseTo(exact.value(), within(2 * estimate.standardError().orElseThrow()));
  }

  /** With many attributes, k-means fits a small reference set several standard errors too well. */
  @Test
  void smallerReferenceSetsDoNotBiasKMeans() {
    Points points = Points.of(Blobs.rows(15_000, 16, 6, 0.3, 1));
    Validator validator = GAP.minK(6).maxK(6);
    Score estimate = curve(validator.chooseK(points)).scores().get(0);
    Score exact = curve(validator.exact(true).chooseK(points)).scores().get(0);
    assertThat(estimate.value())
        .isCloseTo(exact.value(), within(estimate.standardError().orElseThrow()));
  }

  @Test
  void isUndefinedWhereItCannotRerunTheClusterer() {
    Points points = RUSPINI.points();
    assertUndefined(GAP.score(points, RUSPINI.partitions()), "only when choosing k");
    assertUndefined(
        GAP.distance(Distance.MANHATTAN).clusterer(Linkage.AVERAGE).chooseK(points), "Euclidean");
    Clusterer choosy =
        watched(
            space -> {
              if (!space.source().equals(points)) {
                throw new InvalidInputException("these are not my rows");
              }
            });
    assertUndefined(GAP.clusterer(choosy).chooseK(points), "these are not my rows");
  }

  private static void assertUndefined(Result result, String reason) {
    assertThat(curve(result).scores())
        .isNotEmpty()
        .allSatisfy(score -> assertThat(score.reason().orElseThrow()).contains(reason));
  }

  private static Clusterer watched(Consumer<Space> watcher) {
    return new Clusterer() {
      @Override
      public String name() {
        return "watched";
      }

      @Override
      public List<Partition> cluster(Space space, int from, int to, Execution execution) {
        watcher.accept(space);
        return KMeans.of().cluster(space, from, to, execution);
      }
    };
  }
}
