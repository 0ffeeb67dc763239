package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static weka.clusterers.Samples.assignments;
import static weka.clusterers.Samples.blobs;
import static weka.clusterers.Samples.built;
import static weka.clusterers.Samples.score;

import clustervalidity.data.NoisePolicy;
import clustervalidity.select.Result;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.unsupervised.attribute.PrincipalComponents;
import weka.filters.unsupervised.attribute.ReplaceMissingValues;

/** Expected silhouettes are worked out from the definition, under Weka's own distance function. */
class ValidatedClustererTest {
  private static ValidatedClusterer validated(String base, Instances data) throws Exception {
    return (ValidatedClusterer) built("ValidatedClusterer -W weka.clusterers." + base, data);
  }

  private static Result result(ValidatedClusterer model) {
    return model.getResult().orElseThrow();
  }

  private static void assertMeasures(
      ValidatedClusterer model, Instances data, Instances seen, DistanceFunction function)
      throws Exception {
    function.setInstances(seen);
    assertThat(score(result(model), "silhouette", 0))
        .isCloseTo(
            Samples.silhouette(seen, assignments(model, data), function::distance), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SimpleKMeans -- -N 3 -A                    | EuclideanDistance         | true
          SimpleKMeans -- -N 3 -A                    | EuclideanDistance -D      | true
          SimpleKMeans -- -N 3 -A                    | EuclideanDistance -R 2 -V | true
          SimpleKMeans -- -N 3 -A                    | ManhattanDistance         | true
          SimpleKMeans -- -N 3 -M -A                 | EuclideanDistance         | false
          HierarchicalClusterer -- -N 3 -A           | EuclideanDistance         | false
          HierarchicalClusterer -- -N 3 -A           | ChebyshevDistance -R 1-4  | false
          HierarchicalClusterer -- -N 3 -A           | MinkowskiDistance -P 3    | false
          """)
  void measuresWithTheBasesDistance(String base, String distance, boolean fills) throws Exception {
    String[] words = Utils.splitOptions("weka.core." + distance);
    for (Instances data : new Instances[] {Samples.iris(), Samples.withMissing(Samples.iris())}) {
      assertMeasures(
          validated(base + " \"weka.core." + distance + "\"", data),
          data,
          fills ? Samples.filter(new ReplaceMissingValues(), data) : data,
          (DistanceFunction)
              Utils.forName(
                  DistanceFunction.class, words[0], Arrays.copyOfRange(words, 1, words.length)));
    }
  }

  @ParameterizedTest
  @CsvSource({"FarthestFirst", "Canopy", "MakeDensityBasedClusterer"})
  void knowsTheClusterersThatScaleToTheUnitInterval(String base) throws Exception {
    Instances data = Samples.withMissing(Samples.iris());
    ValidatedClusterer model = validated(base, data);
    Instances filled = Samples.filter(new ReplaceMissingValues(), data);
    assertMeasures(model, data, filled, new EuclideanDistance());
    assertThat(result(model).notes())
        .noneMatch(note -> note.contains("assume"))
        .anyMatch(note -> note.contains("if it holds the classes"));
  }

  @Test
  void measuresAfterTheFilter() throws Exception {
    Instances data = Samples.iris();
    String base = "FilteredClusterer -- -F " + PrincipalComponents.class.getName();
    Instances components = Samples.filter(new PrincipalComponents(), data);
    assertMeasures(validated(base, data), data, components, new EuclideanDistance());
  }

  @Test
  void isNotMisledByAFilterThatShuffles() throws Exception {
    Instances data = Samples.iris();
    String base = "FilteredClusterer -- -F weka.filters.unsupervised.instance.Randomize";
    assertMeasures(validated(base, data), data, data, new EuclideanDistance());
  }

  @ParameterizedTest
  @CsvSource({"Cobweb", "EM"})
  void saysWhatItAssumed(String base) throws Exception {
    Instances data = blobs(3, 45);
    ValidatedClusterer model = validated(base, data);
    assertThat(assignments(model, data))
        .isEqualTo(assignments(built(base, new Instances(data)), data));
    assertThat(result(model).notes())
        .contains(
            base
                + " uses no distance, so the indices assume the euclidean distance on"
                + " standardised attributes");
    assertThat(model.toString()).contains("silhouette", "Note: " + base);
  }

  /** Like DBSCAN, it throws for a row that is in no cluster. */
  private static final class Choosy extends AbstractClusterer {
    private static final long serialVersionUID = 1L;

    @Override
    public void buildClusterer(Instances data) {}

    @Override
    public int clusterInstance(Instance instance) throws Exception {
      if (instance.value(0) > 50) {
        throw new Exception("noise");
      }
      return instance.value(0) < 5 ? 0 : 1;
    }

    @Override
    public int numberOfClusters() {
      return 2;
    }
  }

  @Test
  void treatsUnassignedRowsAsNoise() throws Exception {
    Instances data = Samples.arff("@attribute x numeric", "0\n1\n2\n10\n14\n99");
    ValidatedClusterer model = new ValidatedClusterer();
    model.setClusterer(new Choosy());
    model.buildClusterer(data);
    // By hand, the widths of the first five rows are 21/24, 10/11, 17/20, 5/9 and 9/13.
    assertThat(score(result(model), "silhouette", 0)).isCloseTo(0.776391, within(1e-6));
    assertThat(model.toString()).contains("1 row (16.7%) is noise", "does not say how it measures");
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(model);
    evaluation.evaluateClusterer(data);
    assertThat(evaluation.getClusterAssignments()).containsExactly(0, 0, 0, 1, 1, -1);

    model.setNoise(NoisePolicy.SINGLETONS);
    model.buildClusterer(data);
    assertThat(score(result(model), "silhouette", 0)).isCloseTo(0.776391 * 5 / 6, within(1e-6));
  }

  @Test
  void leavesScoresUndefinedForOneCluster() throws Exception {
    Result result = result(validated("SimpleKMeans -- -N 1", blobs(2, 20)));
    assertThat(result.curve("silhouette").orElseThrow().scores().get(0).isDefined()).isFalse();
  }

  @Test
  void scoresChooseKInTheSpaceOfItsBase() throws Exception {
    ValidatedClusterer model = validated("ChooseK", blobs(3, 60));
    Result sweep = ((ChooseK) model.getBuiltClusterer().orElseThrow()).getResult().orElseThrow();
    assertThat(score(result(model), "silhouette", 0))
        .isCloseTo(score(sweep, "silhouette", sweep.ks().indexOf(3)), within(1e-12));
  }
}
