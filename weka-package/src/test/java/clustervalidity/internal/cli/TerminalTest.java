package clustervalidity.internal.cli;

import static clustervalidity.internal.cli.Run.piped;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Terminal terminal(OutputStream out, boolean watched) {
    return new Terminal(InputStream.nullInputStream(), out, err, UTF_8, watched);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format text", "--format csv", "--format json", "--columns absent"})
  void controlCharactersFromAFileAreNotPrinted(String flags) {
    String evil = "\u001B[2J\u0007\u009B\u007F\u202E";
    String table =
        "x@,a@,b@,text@\n0,p@,p@,u\n1,p@,q@,v\n5,q@,r@,w\n7,q@,r@,y\n".replace("@", evil);
    Run run = piped(table + "9,q,r,z\n".repeat(200), "score - --labels 2 --class 3 " + flags);
    assertThat(run.out() + run.err())
        .contains("[2J")
        .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\n]]");
  }

  @Test
  void symbolsAreSpelledOutWhereTheEncodingLacksThem() {
    assertThat(Spelling.fit("Fränti: Σ μ ≤ ‖c‖² 数", ISO_8859_1))
        .isEqualTo("Fränti: sum mu <= ||c||² <U+6570>");
    String catalogue = Run.cvi("indices --format csv").text();
    assertThat(Spelling.fit(catalogue, US_ASCII).lines())
        .allMatch(line -> line.matches("\\p{ASCII}*") && !line.contains("<U+"));
  }

  @Test
  void aClosedPipeGetsOneSentenceAndCostsNoFile(@TempDir Path folder) throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    Path out = folder.resolve("out.csv");
    int exit = Main.run(Run.words("choose-k --assign", out, Run.RUSPINI), terminal(closed, false));
    assertThat(new Run(exit, "", err.toString(UTF_8)).refusal(1)).contains("standard output");
    assertThat(out).isNotEmptyFile();
  }

  @Test
  @Timeout(60)
  void aScreenGetsABarThatIsWipedAtTheEnd() throws InterruptedException {
    try (ProgressBar bar = new ProgressBar(terminal(err, true), Duration.ZERO)) {
      bar.update("Measuring distances", 0.5);
      while (!err.toString(UTF_8).contains("measuring distances [############------------] 50%")) {
        Thread.sleep(10);
      }
    }
    assertThat(err.toString(UTF_8)).doesNotContain("\n").matches("(?s).*\r +\r");
  }

  @Test
  @Timeout(60)
  void aLogGetsPlainLines() throws InterruptedException {
    try (ProgressBar bar = new ProgressBar(terminal(err, false), Duration.ofMillis(5))) {
      bar.update("Measuring distances", 0.5);
      while (!err.toString(UTF_8).contains("measuring distances: 50%, ")) {
        Thread.sleep(10);
      }
    }
    assertThat(err.toString(UTF_8)).doesNotContain("\r").endsWith(" s\n");
  }

  @Test
  void shortWorkShowsNoProgress() {
    try (ProgressBar bar = new ProgressBar(terminal(err, true), Duration.ofHours(1))) {
      bar.update("reading", 1);
    }
    assertThat(err.size()).isZero();
  }
}
