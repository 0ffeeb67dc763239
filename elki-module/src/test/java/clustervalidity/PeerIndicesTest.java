package clustervalidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustervalidity.data.Distance;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.select.Validator;
import elki.data.Cluster;
import elki.data.Clustering;
import elki.data.DoubleVector;
import elki.data.NumberVector;
import elki.data.model.Model;
import elki.data.type.TypeUtil;
import elki.database.StaticArrayDatabase;
import elki.database.ids.ArrayModifiableDBIDs;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDUtil;
import elki.database.relation.Relation;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.distance.NumberVectorDistance;
import elki.distance.minkowski.EuclideanDistance;
import elki.distance.minkowski.ManhattanDistance;
import elki.evaluation.clustering.internal.DBCV;
import elki.evaluation.clustering.internal.NoiseHandling;
import elki.evaluation.clustering.internal.SimplifiedSilhouette;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our indices beside ELKI's own evaluators, on the same rows and labels. */
class PeerIndicesTest {
  private record Row(DoubleVector vector, int label) {
    double[] values() {
      return vector.toArray();
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 3, 0.5, 0", "2, 5, 8, 0", "3, 2, 4, 12", "7, 4, 2, 5"})
  void simplifiedSilhouetteEqualsElkis(int columns, int clusters, double step, int noise) {
    List<Row> rows = blobs(columns, clusters, step, noise);
    Relation<NumberVector> relation = relation(rows);
    double elki =
        new SimplifiedSilhouette(EuclideanDistance.STATIC, NoiseHandling.IGNORE_NOISE, false)
            .evaluateClustering(relation, clustering(rows, relation));
    assertThat(ours("simplified-silhouette", rows, Distance.EUCLIDEAN))
        .isCloseTo(elki, within(1e-12));
  }

  /** Many spanning trees are minimal. ELKI's follows the row order, and ours the density. */
  @ParameterizedTest
  @CsvSource({"2, 3, 0.5, 0", "2, 5, 8, 0", "3, 2, 4, 12", "7, 4, 2, 5"})
  void dbcvEqualsElkisOnRowsFromTheDensestOn(int columns, int clusters, double step, int noise) {
    List<Row> rows = blobs(columns, clusters, step, noise);
    assertThat(ours("dbcv", rows, Distance.EUCLIDEAN))
        .isCloseTo(
            elkisDbcv(densestFirst(rows, Distance.EUCLIDEAN), EuclideanDistance.STATIC),
            within(1e-10));
    assertThat(ours("dbcv", rows, Distance.MANHATTAN))
        .isCloseTo(
            elkisDbcv(densestFirst(rows, Distance.MANHATTAN), ManhattanDistance.STATIC),
            within(1e-10));
  }

  @Test
  void onlyElkisDbcvChangesWithTheRowOrder() {
    List<Row> rows = blobs(2, 3, 6, 0);
    double ours = ours("dbcv", rows, Distance.EUCLIDEAN);
    DoubleStream.Builder elkis = DoubleStream.builder();
    for (int seed = 0; seed < 20; seed++) {
      Collections.shuffle(rows, new Random(seed));
      assertThat(ours("dbcv", rows, Distance.EUCLIDEAN)).isCloseTo(ours, within(1e-10));
      elkis.add(elkisDbcv(rows, EuclideanDistance.STATIC));
    }
    var spread = elkis.build().summaryStatistics();
    assertThat(spread.getMax() - spread.getMin()).isGreaterThan(0.01);
  }

  /** Unit Gaussians a step apart along the diagonal, and then rows of wider noise. */
  private static List<Row> blobs(int columns, int clusters, double step, int noise) {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 60 * clusters + noise; i++) {
      int label = i < 60 * clusters ? i % clusters : Partition.NOISE;
      double spread = label == Partition.NOISE ? 10 : 1;
      double[] values =
          DoubleStream.generate(() -> label * step + spread * random.nextGaussian())
              .limit(columns)
              .toArray();
      rows.add(new Row(DoubleVector.wrap(values), label));
    }
    return rows;
  }

  private static List<Row> densestFirst(List<Row> rows, Distance distance) {
    return rows.stream()
        .sorted(Comparator.comparingDouble(row -> -density(row, rows, distance)))
        .toList();
  }

  private static double density(Row row, List<Row> rows, Distance distance) {
    return rows.stream()
        .filter(other -> other.label() == row.label())
        .mapToDouble(other -> distance.between(row.values(), other.values()))
        .filter(apart -> apart > 0)
        .map(apart -> Math.pow(apart, -row.values().length))
        .sum();
  }

  private static double[][] values(List<Row> rows) {
    return rows.stream().map(Row::values).toArray(double[][]::new);
  }

  private static double ours(String index, List<Row> rows, Distance distance) {
    return Validator.defaults()
        .distance(distance)
        .indices(index)
        .score(Points.of(values(rows)), Partition.of(rows.stream().mapToInt(Row::label).toArray()))
        .indices()
        .get(0)
        .scores()
        .get(0)
        .value();
  }

  private static double elkisDbcv(List<Row> rows, NumberVectorDistance<NumberVector> distance) {
    Relation<NumberVector> relation = relation(rows);
    return new DBCV<>(distance).evaluateClustering(relation, clustering(rows, relation));
  }

  private static Relation<NumberVector> relation(List<Row> rows) {
    StaticArrayDatabase database =
        new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(values(rows)));
    database.initialize();
    return database.getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
  }

  private static Clustering<Model> clustering(List<Row> rows, Relation<NumberVector> relation) {
    Clustering<Model> clustering = new Clustering<>();
    for (int label : rows.stream().mapToInt(Row::label).distinct().toArray()) {
      ArrayModifiableDBIDs members = DBIDUtil.newArray();
      DBIDIter id = relation.iterDBIDs();
      for (Row row : rows) {
        if (row.label() == label) {
          members.add(id);
        }
        id.advance();
      }
      clustering.addToplevelCluster(new Cluster<>(members, label == Partition.NOISE));
    }
    return clustering;
  }
}
