package clustervalidity.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.index.Correlation;
import clustervalidity.index.NciStart;
import clustervalidity.index.Score;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import clustervalidity.testing.Blobs;
import clustervalidity.testing.ReferenceCase;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Indices and options without reference values, worked out from their papers' formulas. */
class WorkedCasesTest {
  private static final double[] X = {0, 1, 6, 7, 12, 13};

  /** WSS is 145.5 at k = 1, then 37.5, 1.5 and 1. */
  private static final Result SWEEP =
      Validator.defaults()
          .indices("krzanowski-lai", "hartigan", "bic", "simplified-silhouette")
          .maxK(3)
          .score(
              Points.of(Blobs.line(X)),
              List.of(
                  Partition.of(0, 0, 1, 1, 1, 1),
                  Partition.of(0, 0, 1, 1, 2, 2),
                  Partition.of(0, 0, 1, 1, 2, 3)));

  @Test
  void krzanowskiLai() {
    // With p = 1, k²·WSS is 145.5, 150, 13.5 and 16.
    assertThat(values(SWEEP, "krzanowski-lai"))
        .containsExactly(new double[] {4.5 / 136.5, 136.5 / 2.5}, within(1e-12));
    assertThat(SWEEP.curve("krzanowski-lai").orElseThrow().best()).hasValue(3);
  }

  @Test
  void hartigan() {
    assertThat(values(SWEEP, "hartigan"))
        .containsExactly(new double[] {(37.5 / 1.5 - 1) * 3, (1.5 - 1) * 2}, within(1e-12));
    assertThat(SWEEP.curve("hartigan").orElseThrow().best()).hasValue(3);
  }

  @Test
  void bicIsTheLogLikelihoodLessHalfTheParametersTimesLogN() {
    // At k = 3 each row lies 0.5 from its centroid, σ² = 1.5/3, and there are 2 + 3 + 1 parameters.
    double likelihood =
        6 * (Math.log(1.0 / 3) + new NormalDistribution(0, Math.sqrt(0.5)).logDensity(0.5));
    assertThat(values(SWEEP, "bic")[1]).isCloseTo(likelihood - 3 * Math.log(6), within(1e-12));
  }

  @Test
  void simplifiedSilhouette() {
    // At k = 3, a = 0.5; b is 6.5 for the outer two rows and 5.5 for the others.
    assertThat(values(SWEEP, "simplified-silhouette")[1])
        .isCloseTo((2 * 6 / 6.5 + 4 * 5 / 5.5) / 6, within(1e-12));
  }

  /** Wiroonsri's Definition 3.3, applied here to the reference values of NC. */
  @ParameterizedTest
  @CsvSource({
    "iris, PEARSON, nc",
    "ruspini, SPEARMAN, nc-spearman",
    "wine, KENDALL, nc-kendall",
    "singletons, KENDALL, nc-kendall"
  })
  void nciFollowsItsOptions(String data, Correlation correlation, String id) {
    ReferenceCase reference = new ReferenceCase(data);
    JsonNode nc = reference.expected().get("indices").get(id).get("values");
    double[] gains = new double[nc.size()];
    Arrays.setAll(
        gains,
        at ->
            at == 0
                ? nc.get(0).asDouble()
                : (nc.get(at).asDouble() - nc.get(at - 1).asDouble())
                    / (1 - nc.get(at - 1).asDouble()));
    double[] ratios = new double[gains.length - 1];
    Arrays.setAll(ratios, at -> gains[at] / Math.max(0, gains[at + 1]));
    var finite = Arrays.stream(ratios).filter(Double::isFinite).summaryStatistics();
    boolean secondCase = Arrays.stream(ratios).anyMatch(ratio -> ratio == Double.POSITIVE_INFINITY);
    double[] expected = new double[ratios.length];
    Arrays.setAll(
        expected,
        at ->
            Math.max(finite.getMin(), Math.min(finite.getMax(), ratios[at]))
                + (secondCase ? gains[at] - gains[at + 1] : 0));

    Result result =
        Validator.defaults()
            .indices("nci")
            .nciCorrelation(correlation)
            .nciStart(NciStart.ZERO)
            .maxK(reference.maxK() - 1)
            .score(reference.points(), reference.partitions());

    assertThat(values(result, "nci")).containsExactly(expected, within(1e-6));
  }

  private static double[] values(Result result, String id) {
    return result.curve(id).orElseThrow().scores().stream().mapToDouble(Score::value).toArray();
  }
}
