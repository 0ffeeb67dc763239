package clustervalidity.agreement;

import clustervalidity.internal.agreement.Matching;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Which cluster corresponds to which class, in both directions. Clusters and classes have the
 * numbers, from 0, that they have in their partitions or models. It is immutable.
 */
public final class ClusterMapping {
  /** The mapping from one side to the other. */
  public static final class Direction {
    private final int[] targets;
    private final List<Integer> orphans;
    private final List<String> labels;

    private Direction(int[] targets, List<Integer> orphans, IntFunction<Object> label) {
      this.targets = targets;
      this.orphans = orphans;
      this.labels =
          IntStream.range(0, targets.length).mapToObj(label).map(Object::toString).toList();
    }

    /** The number of clusters on the side that is mapped from. */
    public int sources() {
      return targets.length;
    }

    /** The label of a cluster on the side that is mapped from. */
    public String label(int source) {
      return labels.get(source);
    }

    /**
     * The most similar cluster of the other side. There is none for a cluster without a row that
     * has a class, nor, by overlap, for a class whose rows are all noise.
     */
    public OptionalInt target(int source) {
      return targets[source] < 0 ? OptionalInt.empty() : OptionalInt.of(targets[source]);
    }

    /**
     * The other side's clusters that nothing maps to. Their count is the one-way Centroid Index.
     */
    public List<Integer> orphans() {
      return orphans;
    }

    private Map<Integer, List<Integer>> sharedTargets() {
      Map<Integer, List<Integer>> shared = new TreeMap<>();
      for (int source = 0; source < targets.length; source++) {
        if (targets[source] >= 0) {
          shared.computeIfAbsent(targets[source], target -> new ArrayList<>()).add(source);
        }
      }
      shared.values().removeIf(sources -> sources.size() < 2);
      shared.replaceAll((target, sources) -> List.copyOf(sources));
      return Collections.unmodifiableMap(shared);
    }
  }

  private final Direction toClasses;
  private final Direction toClusters;

  ClusterMapping(
      Matching matching, IntFunction<Object> clusterLabel, IntFunction<Object> classLabel) {
    toClasses = new Direction(matching.classOfCluster(), matching.orphanClasses(), clusterLabel);
    toClusters = new Direction(matching.clusterOfClass(), matching.orphanClusters(), classLabel);
  }

  /** From each cluster to a class. Its orphans are the classes that were missed. */
  public Direction clustersToClasses() {
    return toClasses;
  }

  /** From each class to a cluster. Its orphans are the clusters that are spare. */
  public Direction classesToClusters() {
    return toClusters;
  }

  /** The larger count of orphans; 0 means that both sides have the same structure. */
  public int centroidIndex() {
    return Math.max(toClasses.orphans().size(), toClusters.orphans().size());
  }

  /** CI/k, where k is the number of classes. It can pass 1 if there are more clusters than that. */
  public double relativeCentroidIndex() {
    return centroidIndex() / (double) toClusters.sources();
  }

  /** Each class that several clusters map to, with those clusters, in ascending order. */
  public Map<Integer, List<Integer>> splits() {
    return toClasses.sharedTargets();
  }

  /** Each cluster that several classes map to, with those classes, in ascending order. */
  public Map<Integer, List<Integer>> merges() {
    return toClusters.sharedTargets();
  }

  /**
   * The index, orphans, splits and merges in a few sentences, which stay short however many
   * clusters there are. The wording may change.
   */
  public String describe() {
    return new MappingWords(this).paragraph();
  }

  @Override
  public String toString() {
    return describe();
  }
}
