package clustervalidity.elki;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those of ELKI's own evaluators in the same run. */
class AgreementWithElkiTest {
  private static final Percentage ROUNDING = withinPercentage(1e-9);
  private static final String K_MEANS =
      "-algorithm clustering.kmeans.LloydKMeans -kmeans.seed 1 -kmeans.k ";
  private static final String DBSCAN =
      "-algorithm clustering.dbscan.DBSCAN -dbscan.epsilon 12 -dbscan.minpts 5";
  private static final String OURS =
      " -cvi.internal.indices all -evaluator clustering.validity.InternalClusterEvaluation";
  private static final Map<String, String> NAMES =
      Map.of(
          "silhouette", "Silhouette",
          "davies-bouldin", "Davies Bouldin Index",
          "calinski-harabasz", "Variance Ratio Criteria",
          "pbm", "PBM-Index",
          "c-index", "C-Index",
          "gamma", "Gamma",
          "tau", "Tau");

  /** ELKI's evaluators, with noise and single rows as ordinary clusters. */
  private static final String ELKIS =
      ",clustering.internal.Silhouette,clustering.internal.DaviesBouldinIndex,clustering.internal.VarianceRatioCriterion"
          + ",clustering.internal.PBMIndex,clustering.internal.CIndex,clustering.internal.ConcordantPairsGammaTau"
          + " -silhouette.noisehandling MERGE_NOISE -davies-bouldin.noisehandling MERGE_NOISE -vrc.noisehandling MERGE_NOISE"
          + " -pbm.noisehandling MERGE_NOISE -c-index.noisehandling MERGE_NOISE -concordant-pairs.noisehandling MERGE_NOISE";

  @TempDir Path folder;

  private static void assertAllAgree(Run run) {
    Map<String, Double> bars = run.bars();
    NAMES.forEach(
        (ours, elkis) -> assertThat(bars.get(ours)).as(ours).isCloseTo(bars.get(elkis), ROUNDING));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7})
  void onKMeans(int k) throws IOException {
    for (Object data : new Object[] {Run.IRIS, Run.RUSPINI, Samples.blobs(folder, 3, 200, 3)}) {
      assertAllAgree(Run.of(data, K_MEANS + k + OURS + ELKIS + " -davies-bouldin.p 1"));
    }
  }

  @Test
  void withNoiseAsOneCluster() {
    Run run =
        Run.of(
            Run.RUSPINI,
            DBSCAN + OURS + ELKIS + " -davies-bouldin.p 1 -cvi.internal.noise cluster");
    assertThat(run.clustering().getAllClusters()).anyMatch(c -> c.isNoise() && c.size() > 1);
    assertAllAgree(run);
  }

  @ParameterizedTest
  @CsvSource({
    "IGNORE, IGNORE_NOISE -silhouette.no-penalize-noise",
    "SINGLETONS, TREAT_NOISE_AS_SINGLETONS"
  })
  void silhouetteUnderTheOtherNoisePolicies(String ours, String elkis) {
    Map<String, Double> bars =
        Run.of(
                Run.RUSPINI,
                DBSCAN
                    + OURS
                    + ",clustering.internal.Silhouette -cvi.internal.noise "
                    + ours
                    + " -silhouette.noisehandling "
                    + elkis)
            .bars();
    assertThat(bars.get("silhouette")).isCloseTo(bars.get("Silhouette"), ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minkowski.ManhattanDistance",
        "minkowski.MaximumDistance",
        "CosineDistance",
        "CanberraDistance",
        "timeseries.DTWDistance"
      })
  void underOtherDistances(String distance) {
    Map<String, Double> bars =
        Run.of(
                Run.IRIS,
                K_MEANS
                    + 3
                    + OURS
                    + ",clustering.internal.Silhouette,clustering.internal.CIndex"
                    + " -cvi.internal.distance D -silhouette.distance D -c-index.distance D"
                        .replace("D", distance))
            .bars();
    assertThat(bars.get("silhouette")).isCloseTo(bars.get("Silhouette"), ROUNDING);
    assertThat(bars.get("c-index")).isCloseTo(bars.get("C-Index"), ROUNDING);
    assertThat(bars).doesNotContainKey("calinski-harabasz");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void externalIndices(int k) {
    Map<String, Double> bars =
        Run.of(
                Run.IRIS,
                K_MEANS
                    + k
                    + " -evaluator clustering.validity.ExternalClusterEvaluation,clustering.EvaluateClustering"
                    + " -cvi.external.indices all -paircounting.selfpair")
            .bars();
    Map.of(
            "rand",
            "Rand",
            "adjusted-rand",
            "ARI",
            "jaccard",
            "Jaccard",
            "fowlkes-mallows",
            "Fowlkes-Mallows",
            "nmi",
            "Arithmetic NMI",
            "ami",
            "Arithmetic AMI",
            "accuracy",
            "Maximum Accuracy",
            "purity",
            "Inverse Purity")
        .forEach(
            (ours, elkis) ->
                assertThat(bars.get(ours)).as(ours).isCloseTo(bars.get(elkis), ROUNDING));
    assertThat(bars.get("mutual-information") * Math.log(2)).isCloseTo(bars.get("MI"), ROUNDING);
    if (k == 3) {
      assertThat(bars.get("pair-sets")).isCloseTo(bars.get("Pair Sets Index"), ROUNDING);
    } else {
      // With more clusters than classes, ELKI expects less by chance: it pairs the smallest ones.
      assertThat(bars.get("pair-sets")).isLessThan(bars.get("Pair Sets Index") - 0.01);
    }
  }

  @Test
  void elkisDaviesBouldinDefaultsToTheRootMeanSquare() {
    Map<String, Double> bars = Run.of(Run.IRIS, K_MEANS + 3 + OURS + ELKIS).bars();
    assertThat(bars.get("Davies Bouldin Index")).isGreaterThan(bars.get("davies-bouldin") * 1.05);
  }

  @Test
  void elkiTakesMedoidsForCentres() {
    Map<String, Double> bars =
        Run.of(Run.RUSPINI, "-algorithm clustering.kmedoids.PAM -kmeans.k 4" + OURS + ELKIS).bars();
    // Ruspini's four groups, as in reference/ruspini.json.
    assertThat(bars.get("calinski-harabasz")).isCloseTo(425.327, withinPercentage(1e-3));
    assertThat(bars.get("Variance Ratio Criteria")).isLessThan(420);
  }

  @Test
  void elkiClampsNegativeGammaAndTau() throws IOException {
    Path crossed = Samples.of(folder, "0 a", "1 b", "10 a", "11.5 b");
    Map<String, Double> bars =
        Run.of(crossed, "-algorithm clustering.trivial.ByLabelClustering" + OURS + ELKIS).bars();
    // Of the 8 comparisons of 10 and 10.5 with 1, 1.5, 9 and 11.5, 2 are concordant.
    assertThat(bars)
        .containsEntry("gamma", -0.5)
        .containsEntry("Gamma", 0.0)
        .containsEntry("Tau", 0.0);
    assertThat(bars.get("tau")).isNegative();
  }
}
