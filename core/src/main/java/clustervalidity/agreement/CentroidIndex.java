package clustervalidity.agreement;

import clustervalidity.data.ClusterModel;
import clustervalidity.data.Distance;
import clustervalidity.data.Execution;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.data.Prototype;
import clustervalidity.data.Space;
import clustervalidity.internal.agreement.Comparison;
import clustervalidity.internal.agreement.Matching;
import clustervalidity.internal.agreement.NotApplicableException;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Counts the clusters that are wrongly placed. Each cluster is mapped to the most similar cluster
 * of the other side, in both directions, and the index is the larger count of clusters that nothing
 * maps to. The reference's clusters are called classes.
 *
 * <p>Rows without a class are left out, noise is never mapped, and ties go to the cluster that
 * appears first. Where there is nothing to map, or the form does not apply, the methods throw
 * {@link InvalidInputException} with the reason.
 *
 * <p>Fränti and Rezaei, "Generalizing centroid index to different clustering models" (2016).
 */
public final class CentroidIndex {
  private CentroidIndex() {}

  /**
   * Maps by the largest Jaccard coefficient, |A ∩ B| / |A ∪ B|, which suits clusters of any shape.
   */
  public static ClusterMapping byOverlap(Partition clustering, Partition reference) {
    Comparison comparison =
        Comparison.of(null, clustering, reference, Prototype.CENTROID, Execution.defaults());
    return map(comparison::byOverlap, clustering::label, reference::label);
  }

  /**
   * Maps by the nearest prototype under the space's distance. A partition that has a {@linkplain
   * Partition#model() model} is represented by that.
   */
  public static ClusterMapping byPrototype(
      Space space,
      Partition clustering,
      Partition reference,
      Prototype prototype,
      Execution execution) {
    Comparison comparison = Comparison.of(space, clustering, reference, prototype, execution);
    return map(comparison::byPrototype, clustering::label, reference::label);
  }

  /** Maps two models by the nearest prototype, with no data. Their clusters are labelled from 1. */
  public static ClusterMapping byPrototype(
      ClusterModel clustering, ClusterModel reference, Distance distance) {
    return map(() -> Matching.byPrototype(clustering, reference, distance), c -> c + 1, c -> c + 1);
  }

  /**
   * Maps by the least Bhattacharyya distance between diagonal Gaussians. They come from a
   * partition's Gaussian {@linkplain Partition#model() model} if all attributes are numeric.
   * Otherwise they are fitted to its rows, with 10⁻⁶ of each attribute's overall variance added.
   */
  public static ClusterMapping byModel(
      Space space, Partition clustering, Partition reference, Execution execution) {
    Comparison comparison =
        Comparison.of(space, clustering, reference, Prototype.CENTROID, execution);
    return map(comparison::byGaussian, clustering::label, reference::label);
  }

  /**
   * Maps two Gaussian models by the least Bhattacharyya distance, with no data. Their clusters are
   * labelled from 1. A variance of 0 counts as 10⁻⁶ of the attribute's variance over both models.
   */
  public static ClusterMapping byModel(ClusterModel clustering, ClusterModel reference) {
    return map(() -> Matching.byGaussian(clustering, reference), c -> c + 1, c -> c + 1);
  }

  private static ClusterMapping map(
      Supplier<Matching> matching,
      IntFunction<Object> clusterLabel,
      IntFunction<Object> classLabel) {
    try {
      return new ClusterMapping(matching.get(), clusterLabel, classLabel);
    } catch (NotApplicableException e) {
      throw new InvalidInputException(e.reason(), e);
    }
  }
}
