package clustervalidity.internal.agreement;

import clustervalidity.data.Distance;
import clustervalidity.data.Execution;
import clustervalidity.data.NoisePolicy;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.data.Prototype;
import clustervalidity.data.Scaling;
import clustervalidity.data.Space;
import clustervalidity.index.Index;
import clustervalidity.index.Score;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Inputs and short cuts for the tests of external indices and of the study. */
public final class Fixtures {
  public static final Path REFERENCE = Path.of("src/test/resources/reference");

  /** A plain CSV file whose attributes are named x1, x2 and so on. */
  public record Csv(List<String> header, List<String[]> rows) {
    public static Csv read(Path file) {
      try {
        List<String[]> lines =
            Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
        return new Csv(List.of(lines.get(0)), lines.subList(1, lines.size()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    public Points points() {
      int columns = (int) header.stream().filter(name -> name.startsWith("x")).count();
      return Points.of(
          rows.stream()
              .map(row -> Arrays.stream(row, 0, columns).mapToDouble(Double::parseDouble).toArray())
              .toArray(double[][]::new));
    }

    public Partition labels(String name) {
      List<String> labels = rows.stream().map(row -> row[header.indexOf(name)]).toList();
      return partition(
          labels.size(),
          row -> labels.get(row).matches("|-1") ? -1 : labels.indexOf(labels.get(row)));
    }
  }

  private Fixtures() {}

  public static Partition partition(int rows, IntUnaryOperator label) {
    return Partition.of(IntStream.range(0, rows).map(label).toArray());
  }

  public static Space space(Points points) {
    return Space.of(points, Scaling.NONE, Distance.EUCLIDEAN);
  }

  public static Points line(double... values) {
    return Points.of(
        Arrays.stream(values).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
  }

  static Map<String, Score> scores(Partition clustering, Partition reference) {
    return scores(null, clustering, reference);
  }

  static Map<String, Score> scores(Space space, Partition clustering, Partition reference) {
    return scores(space, clustering, reference, NoisePolicy.IGNORE, Prototype.CENTROID);
  }

  static Map<String, Score> scores(
      Space space,
      Partition clustering,
      Partition reference,
      NoisePolicy noise,
      Prototype prototype) {
    List<Index> all = ExternalIndices.all();
    List<List<Score>> scores =
        ExternalIndices.score(
            all, space, List.of(clustering), reference, noise, prototype, Execution.defaults());
    Map<String, Score> byId = new LinkedHashMap<>();
    for (int i = 0; i < all.size(); i++) {
      byId.put(all.get(i).id(), scores.get(i).get(0));
    }
    return byId;
  }
}
