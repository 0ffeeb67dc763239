package clustervalidity.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clustervalidity.internal.report.chart.Scenes;
import clustervalidity.internal.report.html.StudyPage;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium, each in frames as wide as a laptop and as a phone. */
class BrowserTest {
  private static final String PROBE =
      """
      <script>
      onload = () => {
        const seen = [...document.querySelectorAll('iframe')].map(frame => {
          const page = frame.contentDocument;
          const charts = [...page.querySelectorAll('svg')].filter(svg => svg.getClientRects().length);
          return {
            answer: page.querySelector('h1').innerText,
            figures: page.querySelectorAll('figure').length,
            charts: charts.map(svg => svg.getAttribute('aria-label')),
            leastScale: Math.min(...charts.map(svg => svg.getScreenCTM().a)),
            overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
            buttons: page.querySelectorAll('figure button').length,
            bold: page.querySelectorAll('b').length
          };
        });
        document.body.textContent = encodeURIComponent(JSON.stringify(seen));
      };
      </script>
      """;

  @Test
  void showsTheAnswerAndEveryChartAtAReadableSize(@TempDir Path folder) throws Exception {
    Optional<Path> chromium = chromium();
    assumeTrue(chromium.isPresent(), "there is no Chromium on the PATH");
    StringBuilder frames = new StringBuilder("<!DOCTYPE html><meta charset='utf-8'><body>");
    for (String report :
        List.of(
            HtmlReport.of(Scenes.sweep()),
            HtmlReport.of(Scenes.awkward()),
            StudyPage.of(Scenes.study("nci", "wcnn")))) {
      for (int width : new int[] {1280, 375}) {
        // Line ends must stay, since the page allows its script by a hash.
        String quoted = report.replace("&", "&amp;").replace("'", "&#39;");
        frames.append("<iframe width=" + width + " srcdoc='" + quoted + "'></iframe>");
      }
    }
    JsonNode seen =
        open(chromium.get(), Files.writeString(folder.resolve("frames.html"), frames + PROBE));

    assertThat(seen).hasSize(6);
    for (JsonNode page : seen) {
      assertThat(page.get("charts")).hasSize(page.get("figures").asInt()).hasSizeGreaterThan(4);
      assertThat(page.get("leastScale").asDouble()).isGreaterThan(0.95);
      assertThat(page.get("buttons").asInt()).isEqualTo(2 * page.get("figures").asInt());
      assertThat(page.get("overflow").asInt()).isZero();
      assertThat(page.get("bold").asInt()).isZero();
    }
    assertThat(seen.at("/0/answer").asText()).startsWith("The best k is 3");
    assertThat(seen.at("/1/charts"))
        .map(JsonNode::asText)
        .contains("Index curves over k", "Silhouettes for k = 3");
    assertThat(seen.at("/2/answer").asText()).contains(Scenes.MARKUP);
    assertThat(seen.at("/4/charts/0").asText()).isEqualTo("Which index finds k best");
  }

  private static Optional<Path> chromium() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            folder -> Stream.of("chromium", "chromium-browser").map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .map(File::toPath)
        .findFirst();
  }

  private static JsonNode open(Path chromium, Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--hide-scrollbars",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--dump-dom"));
    // Chromium refuses to start its sandbox as root.
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Path dom = page.resolveSibling("dom.html");
    Path log = page.resolveSibling("log.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium finished").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    String body = Files.readString(dom).replaceFirst("(?s).*?<body>(.*)</body>.*", "$1");
    return new ObjectMapper().readTree(URLDecoder.decode(body, StandardCharsets.UTF_8));
  }
}
