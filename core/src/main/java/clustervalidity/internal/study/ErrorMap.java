package clustervalidity.internal.study;

import clustervalidity.data.Distance;
import clustervalidity.data.Points;
import clustervalidity.internal.data.Matrix;
import clustervalidity.internal.data.PrincipalComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which indices err alike (Todeschini et al., section 3.7): the unscaled principal components and
 * the Manhattan minimum spanning tree of their errors on the data sets.
 *
 * @param scores {@link #BEST}, then each {@link Standing} in order, on the first two components
 * @param loadings each data set on the same components
 * @param explained the two components' shares of the variance; 0 for one that does not exist
 * @param tree the edges, each from a node that {@link #BEST} or an earlier edge has reached
 */
public record ErrorMap(
    List<Point> scores, List<Point> loadings, List<Double> explained, List<Edge> tree) {
  /** The ideal index, which never errs. */
  public static final String BEST = "Best";

  /** An index or a data set on the first two components. */
  public record Point(String name, double pc1, double pc2) {}

  /** Two indices, and the sum over the data sets of the differences in their errors. */
  public record Edge(String from, String to, double length) {}

  static ErrorMap of(List<Standing> standings, List<SetResult> sets) {
    List<String> names =
        Stream.concat(Stream.of(BEST), standings.stream().map(Standing::id)).toList();
    double[][] errors = new double[names.size()][];
    Arrays.setAll(
        errors,
        i ->
            sets.stream()
                .mapToDouble(set -> i == 0 ? 0 : set.pick(names.get(i)).error())
                .toArray());
    PrincipalComponents components = PrincipalComponents.of(Matrix.of(Points.of(errors)));
    double[] variances = components.variances();
    int found = Math.min(2, variances.length);
    double[][] axes = components.axes(found);
    return new ErrorMap(
        IntStream.range(0, names.size())
            .mapToObj(i -> point(names.get(i), found, c -> components.score(errors[i], c)))
            .toList(),
        IntStream.range(0, sets.size())
            .mapToObj(s -> point(sets.get(s).name(), found, c -> axes[c][s]))
            .toList(),
        Stream.of(0, 1)
            .map(c -> c < found ? variances[c] / Arrays.stream(variances).sum() : 0)
            .toList(),
        spanningTree(names, errors));
  }

  private static Point point(String name, int components, IntToDoubleFunction coordinate) {
    return new Point(
        name,
        components > 0 ? coordinate.applyAsDouble(0) : 0,
        components > 1 ? coordinate.applyAsDouble(1) : 0);
  }

  /** Prim's method from the ideal index; ties go to the better-ranked index. */
  private static List<Edge> spanningTree(List<String> names, double[][] errors) {
    Edge[] link = new Edge[names.size()];
    List<Integer> outside = new ArrayList<>(IntStream.range(1, names.size()).boxed().toList());
    List<Edge> tree = new ArrayList<>();
    int newest = 0;
    while (!outside.isEmpty()) {
      for (int node : outside) {
        double length = Distance.MANHATTAN.between(errors[newest], errors[node]);
        if (newest == 0 || length < link[node].length()) {
          link[node] = new Edge(names.get(newest), names.get(node), length);
        }
      }
      newest = Collections.min(outside, Comparator.comparingDouble(node -> link[node].length()));
      outside.remove(Integer.valueOf(newest));
      tree.add(link[newest]);
    }
    return List.copyOf(tree);
  }
}
