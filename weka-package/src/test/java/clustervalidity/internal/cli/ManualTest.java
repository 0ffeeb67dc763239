package clustervalidity.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's examples. Where it shows their output, that must be what they print. */
class ManualTest {
  private static final Path DOCS = Path.of("../docs");
  private static final Pattern EXAMPLE =
      Pattern.compile("^(\\$ cvi (.*)\n)((?s:.*?))(?=^\\$ cvi |^```)", Pattern.MULTILINE);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"command.md", "json.md"})
  void theExamplesRun(String name) throws IOException {
    Path page = DOCS.resolve(name);
    String written = Files.readString(page).replace("\r\n", "\n");
    assertThat(written).containsPattern(EXAMPLE);
    String fresh = EXAMPLE.matcher(written).replaceAll(e -> Matcher.quoteReplacement(rerun(e)));
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(page, fresh);
      return;
    }
    assertThat(written)
        .as(
            "%s is stale; regenerate it with `mvn -pl weka-package -am test -Dtest=ManualTest"
                + " -Dsurefire.failIfNoSpecifiedTests=false -Ddocs.update=true`",
            page)
        .isEqualTo(fresh);
  }

  private String rerun(MatchResult example) {
    List<String> args = Run.words(example.group(2)).stream().map(this::locate).toList();
    String out = Run.of("", args).text();
    return example.group(1) + (example.group(3).isEmpty() ? "" : out);
  }

  /** The examples read from the project's root; what they write goes to a temporary folder. */
  private String locate(String word) {
    if (word.startsWith("docs/")) {
      return "../" + word;
    }
    return word.matches("\\w+\\.(csv|html)") ? folder.resolve(word).toString() : word;
  }

  @Test
  void everyFlagIsInTheManual() throws IOException {
    String manual = Files.readString(DOCS.resolve("command.md"));
    assertThat(Flag.values()).allMatch(flag -> manual.contains("`" + flag));
  }
}
