package clustervalidity.internal.cli;

import static clustervalidity.internal.cli.Run.cvi;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final String COMPARE = "compare --class c --k 2..6 --indices silhouette,pbm ";

  @TempDir Path folder;

  @BeforeEach
  void writeSets() throws IOException {
    Files.writeString(folder.resolve("three.csv"), Blobs.csv(60, 1, 3));
    Files.writeString(folder.resolve("four.csv"), Blobs.csv(60, 1, 4));
    Files.writeString(folder.resolve("broken.csv"), "x,y\n1,2\n3,4\n");
    Files.writeString(folder.resolve("README.md"), "No data.");
    Files.writeString(folder.resolve(".hidden.csv"), "No data.");
  }

  @Test
  void aBadFileIsReportedAndSkipped() {
    assertThat(cvi(COMPARE, folder).text())
        .contains("silhouette", "broken")
        .doesNotContain("README");
    Run csv = cvi(COMPARE + "--format csv", folder);
    assertThat(csv.text().lines().findFirst().orElseThrow()).endsWith("k:four,k:three");
    assertThat(csv.messages()).singleElement().asString().startsWith("skipped 'broken'");
  }

  @Test
  void theTargetReachesTheStudy() {
    assertThat(
            cvi(COMPARE + "--target classes --format json", folder)
                .json()
                .at("/settings/target")
                .asText())
        .isEqualTo("classes");
  }

  @Test
  void writesAReportButNotOverASet() {
    Path report = folder.resolve("ranking.html");
    cvi(COMPARE + "--report", report, folder).text();
    assertThat(report).content(UTF_8).contains("<svg", "silhouette");
    assertThat(cvi(COMPARE + "--report", folder.resolve("four.csv"), folder).refusal(1))
        .contains("over the input");
  }

  @Test
  void failsIfNothingCanBeUsed() throws IOException {
    assertThat(cvi(COMPARE, folder.resolve("broken.csv")).refusal(1)).contains("no column 'c'");
    assertThat(cvi(COMPARE, Files.createDirectory(folder.resolve("empty"))).refusal(1))
        .contains("holds no CSV");
  }

  @Test
  void eachFileCountsOnceUnderANameOfItsOwn() {
    assertThat(DataFiles.byName(List.of("a/s.csv", "b/s.arff.gz", "t.csv", "./t.csv")))
        .containsOnlyKeys("a/s.csv", "b/s.arff.gz", "t");
  }
}
