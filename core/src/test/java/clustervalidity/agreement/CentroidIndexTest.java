package clustervalidity.agreement;

import static clustervalidity.internal.agreement.Fixtures.line;
import static clustervalidity.internal.agreement.Fixtures.partition;
import static clustervalidity.internal.agreement.Fixtures.space;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustervalidity.data.ClusterModel;
import clustervalidity.data.Distance;
import clustervalidity.data.Execution;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.data.Prototype;
import clustervalidity.data.Scaling;
import clustervalidity.data.Space;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CentroidIndexTest {
  private static final Execution RUN = Execution.defaults();

  /** Classes 10 and 20 are merged into cluster 1, and class 30 is split into clusters 2 and 3. */
  private static final Partition CLASSES = Partition.of(10, 10, 10, 20, 20, 30, 30, 30, 30, 30);

  private static final Partition CLUSTERS = Partition.of(1, 1, 1, 1, 1, 2, 2, 2, 3, 3);
  private static final Space SPACE = space(line(0, 1, 2, 5, 6, 20, 21, 22, 23, 24));

  @Test
  void allFormsFindTheMergeAndTheSplit() {
    for (ClusterMapping mapping :
        List.of(
            CentroidIndex.byOverlap(CLUSTERS, CLASSES),
            CentroidIndex.byPrototype(SPACE, CLUSTERS, CLASSES, Prototype.CENTROID, RUN),
            CentroidIndex.byPrototype(SPACE, CLUSTERS, CLASSES, Prototype.MEDOID, RUN),
            CentroidIndex.byPrototype(SPACE, CLUSTERS, CLASSES, Prototype.MODE, RUN),
            CentroidIndex.byModel(SPACE, CLUSTERS, CLASSES, RUN))) {
      assertThat(mapping.centroidIndex()).isEqualTo(1);
      assertThat(mapping.relativeCentroidIndex()).isEqualTo(1 / 3.0);
      assertThat(mapping.merges()).isEqualTo(Map.of(0, List.of(0, 1)));
      assertThat(mapping.splits()).isEqualTo(Map.of(2, List.of(1, 2)));
      assertThat(mapping.clustersToClasses().orphans()).containsExactly(1);
      assertThat(mapping.classesToClusters().orphans()).containsExactly(2);
      assertThat(mapping.classesToClusters().target(2)).hasValue(1);
    }
  }

  @Test
  void describesWithTheLabels() {
    assertThat(CentroidIndex.byOverlap(CLUSTERS, CLASSES).describe())
        .isEqualTo(
            "Centroid Index 1 (CI/k = 0.333): 1 class missed, 1 cluster spare."
                + " Cluster '1' merges classes '10', '20'. Class '30' is split into clusters '2', '3'."
                + " No cluster maps to class '20'. No class maps to cluster '3'.");
    assertThat(CentroidIndex.byOverlap(CLASSES, CLASSES).describe())
        .isEqualTo("Centroid Index 0: every class has a cluster of its own.");
  }

  @Test
  void staysShortWithAThousandClusters() {
    String words =
        CentroidIndex.byOverlap(partition(4000, i -> i / 4), partition(4000, i -> i / 40))
            .describe();
    assertThat(words).contains("Centroid Index 900", "100 classes split").hasSizeLessThan(600);
  }

  @Test
  void namesClassesLostToNoiseAndClustersWithoutAClass() {
    ClusterMapping mapping =
        CentroidIndex.byOverlap(Partition.of(9, 1, 1, -1, -1), Partition.of(-1, 5, 5, 6, 6));
    assertThat(mapping.classesToClusters().target(1)).isEmpty();
    assertThat(mapping.clustersToClasses().target(0)).isEmpty();
    assertThat(mapping.classesToClusters().orphans()).isEmpty();
    assertThat(mapping.merges()).isEmpty();
    assertThat(mapping.describe())
        .contains("All rows of class '6' are noise.", "No row of cluster '9' has a class.");
  }

  @Test
  void twoModelsAloneAreLabelledFromOne() {
    ClusterModel found = ClusterModel.ofPrototypes(new double[][] {{0, 0}, {1, 0}, {9, 9}});
    ClusterModel known = ClusterModel.ofPrototypes(new double[][] {{0, 0}, {9, 8}, {9, 11}});
    assertThat(CentroidIndex.byPrototype(found, known, Distance.EUCLIDEAN).describe())
        .contains("Centroid Index 1 ", "Cluster '3' merges classes '2', '3'.");
  }

  @Test
  void variancesTellConcentricGaussiansApartWithNoData() {
    double[][] means = {{0, 5}, {0, 5}};
    ClusterModel a = ClusterModel.ofGaussians(means, new double[][] {{1, 0}, {100, 0}});
    ClusterModel b = ClusterModel.ofGaussians(means, new double[][] {{80, 0}, {0, 0}});
    ClusterModel c = ClusterModel.ofGaussians(means, new double[][] {{80, 0}, {2, 0}});

    assertThat(CentroidIndex.byPrototype(a, c, Distance.EUCLIDEAN).centroidIndex()).isEqualTo(1);
    assertThat(CentroidIndex.byModel(a, c).centroidIndex()).isZero();
    assertThat(CentroidIndex.byModel(a, c).clustersToClasses().target(0)).hasValue(1);
    assertThat(CentroidIndex.byModel(b, b).centroidIndex()).isZero();
  }

  @Test
  void aPartitionsOwnModelStandsInForItsRows() {
    Space space = Space.of(line(100, 101, 110, 111), Scaling.STANDARD, Distance.EUCLIDEAN);
    Partition halves = Partition.of(0, 0, 1, 1);
    Partition swapped =
        halves.withModel(
            ClusterModel.ofGaussians(new double[][] {{109}, {102}}, new double[][] {{1}, {1}}));

    assertThat(
            CentroidIndex.byPrototype(space, swapped, halves, Prototype.CENTROID, RUN)
                .clustersToClasses()
                .target(0))
        .hasValue(1);
    assertThat(CentroidIndex.byModel(space, swapped, halves, RUN).clustersToClasses().target(0))
        .hasValue(1);
  }

  @ParameterizedTest
  @CsvSource({"MODE, 0", "MEDOID, 1", "CENTROID, 3"})
  void thePrototypeDecidesWhichClassIsNearest(Prototype prototype, int expected) {
    // Mode 0, medoid 3, centroid 13.4; each distinct value is a class.
    Space space = space(line(0, 0, 3, 4, 14, 50, 2.9));
    Partition clustering = Partition.of(0, 0, 0, -1, 0, 0, -1);
    Partition classes = Partition.of(0, 0, 1, 2, 3, 4, 5);
    assertThat(
            CentroidIndex.byPrototype(space, clustering, classes, prototype, RUN)
                .clustersToClasses()
                .target(0))
        .hasValue(expected);
  }

  @Test
  void modelsThatCannotBeComparedAreRefused() {
    ClusterModel flat = ClusterModel.ofPrototypes(new double[][] {{0}});
    ClusterModel wide = ClusterModel.ofPrototypes(new double[][] {{1, 2}});
    assertThatThrownBy(() -> CentroidIndex.byPrototype(flat, wide, Distance.EUCLIDEAN))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("1 attribute but the reference has 2");
    assertThatThrownBy(() -> CentroidIndex.byModel(flat, flat))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no variances");
    assertThatThrownBy(() -> CentroidIndex.byPrototype(flat, flat, Distance.COSINE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("not a finite number");
  }
}
