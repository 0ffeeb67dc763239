package clustervalidity.internal.weka;

import clustervalidity.data.Distance;
import java.util.Arrays;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.Instances;
import weka.core.MinkowskiDistance;
import weka.core.NormalizableDistance;
import weka.core.SerializedObject;

/** One of Weka's distance functions, as a distance of the core. */
final class HostDistance {
  private HostDistance() {}

  /** Between the rows of some data. A function that was trained already stays as it is. */
  static Distance of(DistanceFunction original, Instances rows) {
    DistanceFunction function = original.getInstances() == null ? copy(original) : original;
    // The first call sets up what later calls share.
    Schemes.run(
        function,
        () -> {
          if (function.getInstances() == null) {
            function.setInstances(rows);
          }
          function.distance(rows.firstInstance(), rows.lastInstance());
        });
    Distance.BetweenRows plain = (i, j) -> function.distance(rows.instance(i), rows.instance(j));
    boolean threadSafe =
        Metric.builtIn(function).isPresent() || function.getClass() == MinkowskiDistance.class;
    Object lock = new Object();
    return Distance.ofRows(
        Schemes.name(function),
        threadSafe
            ? plain
            : (i, j) -> {
              synchronized (lock) {
                return plain.between(i, j);
              }
            });
  }

  /** Between vectors of all attributes, under a trained function. */
  static Distance ofVectors(DistanceFunction function) {
    Instances header = function.getInstances();
    return Distance.of(
        Schemes.name(function),
        (a, b) -> {
          DenseInstance first = new DenseInstance(1, a);
          DenseInstance second = new DenseInstance(1, b);
          first.setDataset(header);
          second.setDataset(header);
          synchronized (header) {
            return function.distance(first, second);
          }
        });
  }

  /** What the function divides each column by; an attribute that had one value does not count. */
  static double[] widths(NormalizableDistance function, InstancePoints points) {
    double[][] ranges = Schemes.call(function, function::getRanges);
    return Arrays.stream(points.attributes())
        .mapToDouble(
            a ->
                points.data().attribute(a).isNominal()
                    ? 1
                    : ranges[a][NormalizableDistance.R_WIDTH])
        .map(width -> width > 0 ? width : Double.POSITIVE_INFINITY)
        .toArray();
  }

  private static DistanceFunction copy(DistanceFunction function) {
    return (DistanceFunction)
        Schemes.call(function, () -> new SerializedObject(function).getObject());
  }
}
