package clustervalidity.internal.cli;

import static clustervalidity.internal.cli.Run.cvi;
import static clustervalidity.internal.cli.Run.piped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  private static final String TABLE =
      """
      <b>width</b>;=name;Cluster
      -1,5;=1+1;a
      -2;"a,b";a
      10;@größe;b
      11;"two
      lines";b
      """;

  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void writeInput() throws IOException {
    input = Files.writeString(folder.resolve("in.csv"), TABLE);
  }

  @Test
  void assignWritesTheRowsWithTheirClustersAndNoFormula() {
    Path out = folder.resolve("out.csv");
    cvi("choose-k --k 2 --assign", out, input).text();
    assertThat(out)
        .content(UTF_8)
        .isEqualTo(
            """
            <b>width</b>,'=name,Cluster,cluster_2
            -1.5,'=1+1,a,0
            -2,"a,b",a,0
            10,'@größe,b,1
            11,"two
            lines",b,1
            """);
  }

  @Test
  void withoutClustersAllRowsAreInTheFirst() throws IOException {
    Path out = folder.resolve("out.csv");
    piped(Blobs.csv(300, 2, 1), "choose-k - --k ..6 --assign", out).text();
    assertThat(Files.readAllLines(out).stream().skip(1))
        .hasSize(300)
        .allMatch(row -> row.endsWith(",0"));
  }

  @Test
  void aReportKeepsNamesAsText() {
    Path report = folder.resolve("out.html");
    cvi("score --labels cluster --report", report, input).text();
    assertThat(report).content(UTF_8).contains("<svg", "&lt;b").doesNotContain("<b>width");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noInputIsEverOverwritten() throws IOException {
    Path soft = Files.createSymbolicLink(folder.resolve("soft.csv"), input);
    Path hard = Files.createLink(folder.resolve("hard.csv"), input);
    Path viaFolder = Files.createSymbolicLink(folder.resolve("here"), folder).resolve("in.csv");
    for (Path out : List.of(input, soft, hard, viaFolder)) {
      assertThat(cvi("choose-k --assign", out, input).refusal(1)).contains("over the input");
      assertThat(cvi("score --report", out, "--labels-file", input, Run.IRIS).refusal(1))
          .contains("over the input");
    }
    assertThat(input).content(UTF_8).isEqualTo(TABLE);
  }

  @Test
  void outputsAreCheckedBeforeTheInputIsRead() {
    String line = "choose-k absent.csv --assign";
    Path out = folder.resolve("out");
    assertThat(cvi(line, folder.resolve("no/out.csv")).refusal(1)).contains("the folder of");
    assertThat(cvi(line, folder).refusal(1)).contains("is a folder");
    assertThat(cvi(line, folder.resolve("out.arff")).refusal(1)).contains("end it in .csv");
    assertThat(cvi(line, out, "--report", out).refusal(1)).contains("name one file");
    assertThat(folder.toFile().list()).containsExactly("in.csv");
  }

  @Test
  void aRunWithoutAnAnswerLeavesEarlierOutputWhole() throws IOException {
    Path out = Files.writeString(folder.resolve("out.csv"), "earlier");
    assertThat(cvi("choose-k --k 2..3 --by trace-w --assign", out, input).refusal(1))
        .contains("no k is recommended");
    assertThat(out).hasContent("earlier");
  }
}
