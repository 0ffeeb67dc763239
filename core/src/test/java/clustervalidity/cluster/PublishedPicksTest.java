package clustervalidity.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import clustervalidity.data.Points;
import clustervalidity.data.Scaling;
import clustervalidity.select.Validator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole sweeps, from the clusterer to each index's pick, against the tables of two papers. */
class PublishedPicksTest {
  /** Table 5 of "Clustering performance analysis using a new correlation-based ... index". */
  @ParameterizedTest
  @CsvSource({
    "diamond9, kmeans, 12, 9 9 9 9 9 9 4 9 9 9",
    "2d-4c-no4, kmeans, 10, 4 6 4 3 2 2 4 6 4 4",
    "2d-4c, kmeans, 10, 4 4 4 4 3 3 3 4 4 4",
    "zelnik5, single, 10, 4 10 2 2 2 2 2 3 2 4"
  })
  void wiroonsri(String file, String clusterer, int maxK, String expected) throws IOException {
    Validator validator =
        Validator.defaults()
            .scaling(Scaling.NONE)
            .clusterer(clusterer.equals("single") ? Linkage.SINGLE : KMeans.of())
            .maxK(maxK)
            .indices(
                "nci",
                "chou-su-lai",
                "davies-bouldin",
                "davies-bouldin-star",
                "gdi11",
                "gdi33",
                "point-biserial",
                "pbm",
                "silhouette",
                "str");
    assertThat(picks(validator, attributes(file, 2))).isEqualTo(expected);
  }

  /**
   * Table 4 of "A new validity index for crisp clusters", which names no scaling. For the
   * silhouette on glass it prints 8, where a separate NumPy implementation also gives 2.
   */
  @ParameterizedTest
  @CsvSource({"iris, 4, 12 3 3 3 3", "wine, 0, 12 12 3 2 3", "glass, 9, 4 10 2 2 5"})
  void starczewski(String file, int classColumn, String expected) throws IOException {
    Validator validator =
        Validator.defaults()
            .scaling(Scaling.MIN_MAX)
            .clusterer(Linkage.COMPLETE)
            .indices("gdi11", "davies-bouldin", "pbm", "silhouette-by-cluster", "str");
    assertThat(picks(validator, attributes(file, classColumn))).isEqualTo(expected);
  }

  private static String picks(Validator validator, Points points) {
    return validator.chooseK(points).indices().stream()
        .map(curve -> String.valueOf(curve.best().orElseThrow()))
        .collect(Collectors.joining(" "));
  }

  private static Points attributes(String name, int classColumn) throws IOException {
    return Points.of(
        Files.readAllLines(
                Samples.external("papers/data/" + name + ".arff"), StandardCharsets.ISO_8859_1)
            .stream()
            .filter(line -> line.matches("[-.0-9].*"))
            .map(line -> Arrays.asList(line.split(",", -1)))
            .map(
                cells ->
                    IntStream.range(0, cells.size())
                        .filter(column -> column != classColumn)
                        .mapToDouble(column -> Double.parseDouble(cells.get(column)))
                        .toArray())
            .toArray(double[][]::new));
  }
}
