package clustervalidity.internal.cli;

import static clustervalidity.internal.cli.Run.cvi;
import static clustervalidity.internal.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked out by hand from the definitions. */
class ScoreCommandTest {
  private static final String FIVE_ROWS = "x\n0\n1\n2\n10\n14\n";
  private static final double FIVE_ROWS_SILHOUETTE = 0.776391;
  private static final String THREE_LABELINGS =
      "x,two,good,bad\n0,a,a,a\n1,a,a,b\n10,b,b,b\n11,b,b,b\n20,b,c,c\n22,b,c,c\n";

  private static JsonNode score(String table, String flags, Object... more) {
    return piped(table.replace('/', '\n'), "score - --format json " + flags, more).json();
  }

  private static double first(JsonNode result, String group, String index) {
    JsonNode value = result.get(group).get(index).get("values").get(0);
    assertThat(value.isNumber()).as(result.toString()).isTrue();
    return value.asDouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,c/0,a/0.1,a/1,b | none | silhouette | 0.596296",
        "x,c/0,a/1,a/2,a/10,b/14,b | none | silhouette | 0.776391",
        "x,c/0,a/1,a/2,a/10,b/14,b | none | silhouette-by-cluster | 0.750981",
        "x,c/0,-7/1,-7/2,-7/10,9007199254740993/14,9007199254740993 | none | silhouette | 0.776391",
        "x,c/0,a/1,a/2,a/10,b/14,b/50,-1/60,?/70, | none | silhouette | 0.776391",
        "x,c/3,a/3,a/3,b/3,b | none | silhouette | 0",
        "x,y,c/0,0,a/0,100,a/1,0,b/1,100,b | standard | silhouette | 0.171573",
        "x,y,c/0,0,a/0,100,a/1,0,b/1,100,b | none | silhouette | -0.494975"
      })
  void scoresAwkwardCases(String table, String scale, String index, double expected) {
    JsonNode result = score(table, "--labels c --scale " + scale + " --indices " + index);
    assertThat(first(result, "indices", index)).isCloseTo(expected, within(1e-6));
    assertThat(result.has("recommended")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,c/-1,a/1,a/-2,b/2,b",
        "x,c/0,a/1,a/5,a",
        "x,c/0,a/1,b/5,c",
        "x,c/0,-1/1,-1/5,-1"
      })
  void anUndefinedValueComesWithItsReason(String table) {
    JsonNode index = score(table, "--labels c").at("/indices/davies-bouldin");
    assertThat(index.get("values")).hasToString("[null]");
    assertThat(piped(table.replace('/', '\n'), "score - --labels c").text().replaceAll("\\s+", " "))
        .contains(index.at("/undefined/c").textValue().replaceFirst("^it ", ""));
  }

  @Test
  void notesTellOfNoiseAndOfMeasurementsAsLabels() {
    assertThat(score("x,c/0,a/1,a/10,b/14,b/50,-1", "--labels c").get("notes").toString())
        .contains("20.0%");
    String decimals =
        IntStream.range(0, 30)
            .mapToObj(i -> i * i + "," + i + ".37")
            .collect(Collectors.joining("/"));
    assertThat(score("x,c/" + decimals, "--labels c").get("notes").toString())
        .contains("measurements");
  }

  @Test
  void partitionsWithTheSameKHaveAWinnerButNoRecommendation() {
    JsonNode result = score(THREE_LABELINGS, "--labels bad,good --columns x");
    assertThat(result.get("ks")).hasToString("[3,3]");
    assertThat(result.at("/indices/silhouette/bestPartition").asText()).isEqualTo("good");
    assertThat(result.has("recommended")).isFalse();
  }

  @Test
  void partitionsOutsideTheRangeAreNotReported() {
    assertThat(score(THREE_LABELINGS, "--labels good --labels two").get("partitions"))
        .hasToString("[\"two\",\"good\"]");
    assertThat(score(THREE_LABELINGS, "--labels good,two --k 3..9").get("partitions"))
        .hasToString("[\"good\"]");
  }

  @Test
  void labelsAndClassesAreNeverAttributes() {
    assertThat(score("x,a,b/0,1,1/1,1,2/5,2,2/7,2,2", "--labels a --class B").get("columns"))
        .hasToString("[\"x\"]");
  }

  @Test
  void aColumnsNameMayHoldAComma() {
    assertThat(score("x,\"a,b\"/0,1/1,1/5,2/7,2", "--labels a,b").get("partitions"))
        .hasToString("[\"a,b\"]");
  }

  @Test
  void theCentroidIndexIsSaidInWords() {
    assertThat(piped(THREE_LABELINGS, "score - --labels two --class good").text())
        .contains("Centroid Index 1", "merges");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1/1/1/2/2", "c/a/a/a/b/b", "\"\",\"x\"/\"1\",4/\"2\",4/\"3\",4/\"4\",7/\"5\",7"})
  void takesLabelsFromASecondFile(String labels, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("labels.csv"), labels.replace('/', '\n') + "\n");
    assertThat(first(score(FIVE_ROWS, "--labels-file", file), "indices", "silhouette"))
        .isCloseTo(FIVE_ROWS_SILHOUETTE, within(1e-6));
  }

  @Test
  void aNamesakeOfTheLabelsIsNoAttribute(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("labels.csv"), "run\na\na\nb\nb\n");
    assertThat(score("x,run/0,1/1,2/5,2/7,2", "--labels run --labels-file", file).get("columns"))
        .hasToString("[\"x\"]");
  }

  @Test
  void aSecondFileMustHaveAsManyRows(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("labels.csv"), "c\n1\n1\n2\n");
    assertThat(piped(FIVE_ROWS, "score - --labels-file", file).refusal(1))
        .contains("3 labels", "5 rows");
  }

  @Test
  void comparesVeryManyClustersInAFileOfLabelsOnly() {
    String table =
        IntStream.range(0, 100_000)
            .mapToObj(row -> row / 2 + "," + row / 4)
            .collect(Collectors.joining("/", "found,known/", ""));
    JsonNode result = score(table, "--labels found --class known");
    assertThat(first(result, "external", "purity")).isEqualTo(1);
    assertThat(first(result, "external", "jaccard")).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(first(result, "external", "nmi")).isCloseTo(0.966909, within(1e-6));
  }

  @Test
  void readingFlagsReachTheReader() {
    String flags = "--labels 2 --separator semicolon --decimal comma --encoding utf-8 --header no";
    assertThat(first(score("0;a/0,1;a/1;b", flags), "indices", "silhouette"))
        .isCloseTo(0.596296, within(1e-6));
  }

  @Test
  void badFilesGetOneSentence() {
    assertThat(cvi("score absent.csv --labels c").refusal(1)).contains("absent.csv");
    assertThat(piped("", "score - --labels c").refusal(1)).contains("standard input");
    assertThat(piped("x,cluster\n1,a\n2,b\n", "score - --labels clutser").refusal(1))
        .contains("did you mean 'cluster'?");
    assertThat(piped("x,c\n1,a\n2,a\noops,b\n4,b\n5,b\n6,b\n", "score - --labels c").refusal(1))
        .contains("oops", "'x'");
  }
}
