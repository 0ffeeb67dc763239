package clustervalidity.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Clusters described without their rows: one prototype each, or one diagonal Gaussian each. */
public final class ClusterModel {
  private final double[][] centres;
  private final double @Nullable [][] variances;

  private ClusterModel(double[][] centres, double @Nullable [][] variances) {
    this.centres = centres;
    this.variances = variances;
  }

  /** A model of centroids, medoids or modes, one per row of the array. */
  public static ClusterModel ofPrototypes(double[][] prototypes) {
    return new ClusterModel(finiteCopy(prototypes, "prototype"), null);
  }

  /** A model of Gaussians with diagonal covariance, one per row of the arrays. */
  public static ClusterModel ofGaussians(double[][] means, double[][] variances) {
    double[][] centres = finiteCopy(means, "mean");
    double[][] spreads = finiteCopy(variances, "variance");
    if (spreads.length != centres.length || spreads[0].length != centres[0].length) {
      throw new InvalidInputException(
          "the means and variances differ in shape; give one variance for each mean");
    }
    for (int c = 0; c < spreads.length; c++) {
      if (Arrays.stream(spreads[c]).anyMatch(v -> v < 0)) {
        throw new InvalidInputException(
            "Gaussian " + (c + 1) + " has a negative variance; give variances of 0 or more");
      }
    }
    return new ClusterModel(centres, spreads);
  }

  private static double[][] finiteCopy(double[][] rows, String what) {
    if (rows.length == 0) {
      throw new InvalidInputException("the model has no clusters; give at least one " + what);
    }
    double[][] copy = new double[rows.length][];
    for (int c = 0; c < rows.length; c++) {
      if (rows[c].length != rows[0].length || !Arrays.stream(rows[c]).allMatch(Double::isFinite)) {
        throw new InvalidInputException(
            what
                + " "
                + (c + 1)
                + " is not "
                + rows[0].length
                + " finite numbers; give one for each attribute");
      }
      copy[c] = rows[c].clone();
    }
    return copy;
  }

  /** The number of clusters. */
  public int k() {
    return centres.length;
  }

  /** A copy of the cluster's prototype or mean. */
  public double[] centre(int cluster) {
    return centres[cluster].clone();
  }

  /** Whether the model has variances. */
  public boolean isGaussian() {
    return variances != null;
  }

  /** A copy of the cluster's variances, which only a Gaussian model has. */
  public double[] variances(int cluster) {
    if (variances == null) {
      throw new IllegalStateException("a model of prototypes has no variances");
    }
    return variances[cluster].clone();
  }
}
