package clustervalidity.internal.agreement;

import clustervalidity.data.ClusterModel;
import clustervalidity.data.Points;
import clustervalidity.data.Space;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Clusters as diagonal Gaussians, in the form that {@link Bhattacharyya} compares. */
final class Gaussians {
  /** The share of an attribute's overall variance that keeps a cluster's variance above 0. */
  private static final double FLOOR = 1e-6;

  private Gaussians() {}

  /** Each attribute's least variance, from the spread of these rows. */
  static double[] floor(Points points, int[] rows) {
    return floor(variances(points, rows, Prototypes.centroid(points, rows)));
  }

  /** The same without data, from the even mixture of both models' Gaussians. */
  static double[] floor(ClusterModel a, ClusterModel b) {
    double[][] centres =
        Stream.of(a, b)
            .flatMap(model -> IntStream.range(0, model.k()).mapToObj(model::centre))
            .toArray(double[][]::new);
    Points points = Points.of(centres);
    int[] all = IntStream.range(0, centres.length).toArray();
    double[] overall = variances(points, all, Prototypes.centroid(points, all));
    for (int c : all) {
      double[] within = c < a.k() ? a.variances(c) : b.variances(c - a.k());
      Arrays.setAll(overall, j -> overall[j] + within[j] / all.length);
    }
    return floor(overall);
  }

  /** An attribute that never varies gets the same variance everywhere, and so adds nothing. */
  private static double[] floor(double[] overall) {
    return Arrays.stream(overall).map(v -> FLOOR * v > 0 ? FLOOR * v : 1).toArray();
  }

  /** The Gaussian of some rows. */
  static double[] fit(Points points, int[] rows, double[] floor) {
    double[] mean = Prototypes.centroid(points, rows);
    double[] variances = variances(points, rows, mean);
    Arrays.setAll(variances, j -> variances[j] + floor[j]);
    return join(mean, variances, floor);
  }

  /** A model's Gaussians, in its own units. */
  static double[][] of(ClusterModel model, double[] floor) {
    return IntStream.range(0, model.k())
        .mapToObj(c -> join(model.centre(c), model.variances(c), floor))
        .toArray(double[][]::new);
  }

  /** The Gaussians of a model of numeric attributes, brought into a space. */
  static double[][] of(ClusterModel model, Space space, double[] floor) {
    double[][] source =
        IntStream.range(0, model.k()).mapToObj(model::variances).toArray(double[][]::new);
    double[][] variances = new double[model.k()][floor.length];
    for (int j = 0; j < source[0].length; j++) {
      addAttribute(j, source, model.centre(0), space, variances);
    }
    return IntStream.range(0, model.k())
        .mapToObj(c -> join(space.transform().apply(model.centre(c)), variances[c], floor))
        .toArray(double[][]::new);
  }

  /** The transform is affine, so one step along an attribute shows where its variance goes. */
  private static void addAttribute(
      int attribute, double[][] source, double[] point, Space space, double[][] variances) {
    double[] before = space.transform().apply(point);
    double largest = Arrays.stream(source).mapToDouble(v -> v[attribute]).max().orElseThrow();
    double step = Math.max(Math.sqrt(largest), Math.abs(point[attribute]));
    point[attribute] += step;
    double[] after = space.transform().apply(point);
    for (int axis = 0; axis < after.length; axis++) {
      if (after[axis] != before[axis]) {
        double slope = (after[axis] - before[axis]) / step;
        for (int c = 0; c < source.length; c++) {
          variances[c][axis] += slope * slope * source[c][attribute];
        }
      }
    }
  }

  private static double[] variances(Points points, int[] rows, double[] mean) {
    double[] variances = new double[mean.length];
    for (int row : rows) {
      for (int j = 0; j < mean.length; j++) {
        double deviation = points.value(row, j) - mean[j];
        variances[j] += deviation * deviation;
      }
    }
    Arrays.setAll(variances, j -> variances[j] / rows.length);
    return variances;
  }

  private static double[] join(double[] mean, double[] variances, double[] floor) {
    double[] joined = Arrays.copyOf(mean, 2 * mean.length);
    for (int j = 0; j < mean.length; j++) {
      joined[mean.length + j] = variances[j] > 0 ? variances[j] : floor[j];
    }
    return joined;
  }
}
