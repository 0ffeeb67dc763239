package clustervalidity.testing;

import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A data set with partitions, and the values that a separate NumPy implementation gave for them.
 */
public final class ReferenceCase {
  private static final Path FOLDER = Path.of("src/test/resources/reference");

  private final String name;
  private final List<String> header;
  private final List<List<String>> rows;
  private final JsonNode expected;

  public ReferenceCase(String name) {
    this.name = name;
    try {
      List<List<String>> lines =
          Files.readAllLines(FOLDER.resolve(name + ".csv")).stream()
              .map(line -> List.of(line.split(",", -1)))
              .toList();
      header = lines.get(0);
      rows = lines.subList(1, lines.size());
      expected = new ObjectMapper().readTree(FOLDER.resolve(name + ".json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Stream<ReferenceCase> all() {
    return Stream.of(
            "iris", "mixed", "nested", "offset", "ruspini", "singletons", "ties", "wide", "wine")
        .map(ReferenceCase::new);
  }

  public double[][] rows() {
    return rows.stream()
        .map(
            row ->
                row.subList(0, header.indexOf("class")).stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toArray(double[][]::new);
  }

  public Points points() {
    return Points.of(rows());
  }

  public Partition labels(String column) {
    List<String> cells = rows.stream().map(row -> row.get(header.indexOf(column))).toList();
    return Partition.of(
            cells.stream()
                .mapToInt(cell -> cell.isEmpty() || cell.equals("-1") ? -1 : cells.indexOf(cell))
                .toArray())
        .withName(column);
  }

  /** The largest k that has expected values. */
  public int maxK() {
    return expected.get("ks").get(expected.get("ks").size() - 1).asInt();
  }

  /** From k = 2 to one past {@link #maxK}. */
  public List<Partition> partitions() {
    return IntStream.rangeClosed(2, maxK() + 1).mapToObj(k -> labels("k" + k)).toList();
  }

  public JsonNode expected() {
    return expected;
  }

  @Override
  public String toString() {
    return name;
  }
}
