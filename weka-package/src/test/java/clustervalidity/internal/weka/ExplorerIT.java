package clustervalidity.internal.weka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.ChooseK;
import weka.clusterers.Samples;

/**
 * The real Explorer and Workbench with the installed zip, on a virtual screen. {@link Tour} works
 * them and notes what it saw; its screenshots are left in target/screenshots.
 */
class ExplorerIT {
  @TempDir static Path folder;
  private static Process screen;
  private static String display;
  private static InstalledWeka weka;
  private static Properties seen;
  private static String answer;

  @BeforeAll
  static void tourTheExplorer() throws Exception {
    try {
      screen =
          new ProcessBuilder(
                  "Xvfb", "-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      abort("there is no Xvfb");
    }
    display = ":" + screen.inputReader(UTF_8).readLine();
    weka = new InstalledWeka(folder);
    Files.writeString(folder.resolve("large.arff"), Samples.blobs(12, 40_000).toString());
    ChooseK chooser = (ChooseK) Samples.built("ChooseK", Samples.iris());
    answer = "The best k is " + chooser.numberOfClusters();
    seen = tour("explorer");
  }

  @AfterAll
  static void closeTheScreen() {
    if (screen != null) {
      screen.destroy();
    }
  }

  private static Properties tour(String window) throws Exception {
    Path classes = Path.of(Tour.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String output =
        weka.run(
            Map.of("DISPLAY", display),
            List.of(classes),
            Tour.class.getName(),
            window,
            Samples.IRIS.toString(),
            folder.toString());
    assertThat(output).doesNotContain("Exception");
    Properties facts = new Properties();
    try (Reader in = Files.newBufferedReader(folder.resolve(window + ".properties"))) {
      facts.load(in);
    }
    return facts;
  }

  private static String saw(String what) {
    return seen.getProperty(what);
  }

  @Test
  void answersOnIrisAsChooseKDoes() {
    assertThat(saw("answer")).startsWith(answer);
    assertThat(saw("details")).contains("Closest to the classes is k = 3");
    assertThat(saw("columns")).contains("silhouette", "adjusted-rand");
    assertThat(saw("clusterPanel")).contains(answer);
  }

  @Test
  void drawsEveryPage() {
    assertThat(saw("pages"))
        .isEqualTo("[Clusters, Silhouette, Means, Classes, Mapping, Curves, Agreement, Text]");
  }

  @Test
  void sortsAndShowsTheClickedK() {
    // The silhouette is well known to prefer two clusters on iris.
    assertThat(saw("topBySilhouette")).isEqualTo("2");
    assertThat(saw("clustersShownForFive")).isEqualTo("5");
  }

  @Test
  void reportsTheIndicesThatWereTicked() {
    assertThat(saw("columnsAfterTicking")).contains("c-index");
    assertThat(saw("columns")).doesNotContain("c-index");
  }

  @Test
  void comparesTwoRuns() {
    assertThat(saw("comparison")).contains("A: ValidityKMeans, k = 5", "B: SimpleKMeans");
    assertThat(saw("comparisonDetails")).contains("adjusted Rand index is 0.", "Centroid Index");
    assertThat(saw("comparisonPages")).isEqualTo("[Shared rows, Mapping]");
  }

  @Test
  void savesTheReport() throws IOException {
    assertThat(Files.readString(folder.resolve("report.html"))).contains("<svg", answer);
  }

  @Test
  void addsTheClustersAndUndoesThat() {
    assertThat(saw("added"))
        .isEqualTo("@attribute cluster {cluster0,cluster1,cluster2,cluster3,cluster4}");
    assertThat(saw("classAfterAdding")).isEqualTo("(Nom) class");
    assertThat(saw("attributesAfterUndo")).isEqualTo("5");
  }

  @Test
  void scoresAClustererWithoutKAndExplainsABadRange() {
    assertThat(saw("cobweb")).startsWith("'Cobweb' has");
    assertThat(saw("badRange")).contains("put the smaller number first");
  }

  /** Times are those that the threads spent computing, which other load does not stretch. */
  @Test
  void stopsWithinASecondAndNeverFreezes() {
    for (String scheme : List.of("ValidityLinkage", "SimpleKMeans", "EM")) {
      assertThat(saw("readyAfterStop." + scheme)).as(scheme).isEqualTo("true");
      assertThat(Long.parseLong(saw("workAfterStop." + scheme))).as(scheme).isLessThan(1000);
    }
    assertThat(saw("runsAfterStops")).isEqualTo(saw("runsBeforeStops"));
    assertThat(saw("large")).isEqualTo("[Clusters, Silhouette, Means, Curves, Agreement, Text]");
    assertThat(Long.parseLong(saw("longestEvent"))).isLessThan(1000);
  }

  @Test
  void isAPerspectiveOfTheWorkbench() throws Exception {
    Properties facts = tour("workbench");
    assertThat(facts.getProperty("answer")).startsWith(answer);
    assertThat(facts.getProperty("added")).startsWith("@attribute cluster {");
  }
}
