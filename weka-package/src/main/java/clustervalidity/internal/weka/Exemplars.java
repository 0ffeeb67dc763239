package clustervalidity.internal.weka;

import clustervalidity.data.Distance;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.data.Space;
import clustervalidity.data.Transform;
import clustervalidity.internal.data.Matrix;
import java.io.InvalidObjectException;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Instance;

/** A model of points in a space, each with its cluster. A new row joins that of the nearest. */
public final class Exemplars {
  private final int[] attributes;
  private final Transform transform;
  private final Distance distance;
  private final double[][] points;
  private final int[] clusters;
  private final double[][] centres;

  /** Weka puts all training rows to the model again, and a search for each would be quadratic. */
  private final Map<DoubleBuffer, Integer> known = new HashMap<>();

  private Exemplars(
      int[] attributes,
      Transform transform,
      Distance distance,
      double[][] points,
      int[] clusters,
      double[][] centres) {
    this.attributes = attributes;
    this.transform = transform;
    this.distance = distance;
    this.points = points;
    this.clusters = clusters;
    this.centres = centres;
    for (int p = 0; p < points.length; p++) {
      known.putIfAbsent(DoubleBuffer.wrap(points[p]), clusters[p]);
    }
  }

  /** One centroid for each cluster. */
  public static Exemplars ofCentroids(
      View view, Space space, Partition partition, Profile profile) {
    Matrix rows = Matrix.of(space.points());
    double[][] centroids = new double[partition.k()][rows.columns()];
    for (int row = 0; row < rows.rows(); row++) {
      int cluster = partition.cluster(row);
      for (int j = 0; j < rows.columns(); j++) {
        centroids[cluster][j] += rows.value(row, j) / partition.size(cluster);
      }
    }
    return of(view, space, centroids, IntStream.range(0, partition.k()).toArray(), profile);
  }

  /** Every training row, which suits clusters of any shape. */
  public static Exemplars ofRows(View view, Space space, Partition partition, Profile profile) {
    Matrix rows = Matrix.of(space.points());
    double[][] points =
        IntStream.range(0, rows.rows()).mapToObj(rows::row).toArray(double[][]::new);
    return of(view, space, points, partition.toArray(), profile);
  }

  private static Exemplars of(
      View view, Space space, double[][] points, int[] clusters, Profile profile) {
    return new Exemplars(
        view.instancePoints().attributes(),
        space.transform(),
        space.distance(),
        points,
        clusters,
        profile.centres());
  }

  public int k() {
    return centres.length;
  }

  /** Each cluster's means and modes over all attributes; NaN for those that are not measured. */
  public double[][] centres() {
    return Arrays.stream(centres).map(double[]::clone).toArray(double[][]::new);
  }

  /** The model's distance between two vectors of all attributes. */
  public double between(double[] first, double[] second) {
    return distance.between(place(first), place(second));
  }

  public int clusterOf(Instance instance) {
    if (instance.numAttributes() != centres[0].length) {
      throw new InvalidInputException(
          "the instance has "
              + instance.numAttributes()
              + " attributes but the training data had "
              + centres[0].length
              + "; give the same attributes");
    }
    double[] point = place(instance.toDoubleArray());
    Integer cluster = known.get(DoubleBuffer.wrap(point));
    return cluster != null ? cluster : clusters[nearest(point)];
  }

  private double[] place(double[] values) {
    return transform.apply(Arrays.stream(attributes).mapToDouble(a -> values[a]).toArray());
  }

  private int nearest(double[] point) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < points.length; p++) {
      double gap = distance.between(point, points[p]);
      if (gap < least) {
        least = gap;
        nearest = p;
      }
    }
    if (nearest < 0) {
      throw new InvalidInputException(
          "the instance has no finite " + distance + " distance to a cluster; correct its values");
    }
    return nearest;
  }

  public void store(StoredForm form) {
    form.put("attributes", attributes)
        .put("transform", transform)
        .put("measure", distance.toString())
        .put("points", points)
        .put("clusters", clusters)
        .put("centres", centres);
  }

  public static Exemplars restore(StoredForm form) throws InvalidObjectException {
    String measure = form.get("measure", String.class);
    return new Exemplars(
        form.get("attributes", int[].class),
        form.get("transform", Transform.class),
        Stream.of(Distance.EUCLIDEAN, Distance.MANHATTAN, Distance.CHEBYSHEV, Distance.COSINE)
            .filter(each -> each.toString().equals(measure))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidObjectException(
                        "the distance '" + measure + "' is unknown; update the package")),
        form.get("points", double[][].class),
        form.get("clusters", int[].class),
        form.get("centres", double[][].class));
  }
}
