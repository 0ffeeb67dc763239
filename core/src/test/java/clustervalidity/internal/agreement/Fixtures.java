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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Inputs and short cuts for the tests of external indices and of the study. */
public final class Fixtures {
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
