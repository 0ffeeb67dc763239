package clustervalidity.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What one run of the command did. */
record Run(int exit, String out, String err) {
  static final String RUSPINI = "../docs/examples/ruspini.csv";
  static final String IRIS = "../docs/examples/iris.csv";

  /** Runs a line in this process, then any further arguments, which are not split. */
  static Run cvi(String line, Object... more) {
    return piped("", line, more);
  }

  /** The same, with this on standard input. */
  static Run piped(String input, String line, Object... more) {
    return of(input, words(line, more));
  }

  static Run of(String input, List<String> args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, UTF_8, false);
    int exit = Main.run(args, terminal);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Splits at spaces outside double quotes, as a shell does. */
  static List<String> words(String line, Object... more) {
    List<String> words = new ArrayList<>();
    Pattern.compile("\"([^\"]*)\"|\\S+")
        .matcher(line)
        .results()
        .forEach(word -> words.add(word.group(word.group(1) == null ? 0 : 1)));
    for (Object word : more) {
      words.add(word.toString());
    }
    return words;
  }

  /** Standard error without the progress lines that a slow machine adds. */
  List<String> messages() {
    return err.lines().filter(line -> !line.matches("[^:]+: (\\d+%, )?\\d+ s")).toList();
  }

  /** The output of a run that must have succeeded. */
  String text() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The one sentence of a run that must have failed with this code. */
  String refusal(int code) {
    assertThat(exit).as(err).isEqualTo(code);
    assertThat(messages())
        .singleElement()
        .asString()
        .startsWith("cvi: ")
        .doesNotContain("Exception");
    return messages().get(0);
  }
}
