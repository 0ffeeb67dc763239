package clustervalidity.internal.elki.sweep;

import clustervalidity.data.InvalidInputException;
import elki.Algorithm;
import elki.clustering.ClusteringAlgorithm;
import elki.clustering.hierarchical.HierarchicalClusteringAlgorithm;
import elki.clustering.hierarchical.extraction.CutDendrogramByNumberOfClusters;
import elki.clustering.kmeans.KMeans;
import elki.distance.Distance;
import elki.distance.minkowski.EuclideanDistance;
import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.WrongParameterValueException;
import elki.utilities.optionhandling.parameterization.ListParameterization;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameters.Parameter;
import elki.utilities.optionhandling.parameters.RandomParameter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An algorithm with all its options but k, from which it can be built for any k. */
public final class Recipe {
  private final Algorithm sample;
  private final Recording options;

  private Recipe(Algorithm sample, Recording options) {
    this.sample = sample;
    this.options = options;
  }

  /** Reads the algorithm and its options; empty if there is none, or an error was reported. */
  public static Optional<Recipe> grab(Parameterization config, OptionID id) {
    AlgorithmOption option = new AlgorithmOption(id);
    if (!config.grab(option)) {
      return Optional.empty();
    }
    Recording recording = new Recording();
    int errors = config.getErrors().size();
    Algorithm sample = option.instantiateClass(new Recorder(config, recording));
    // While its options are incomplete, a wrapper has not yet asked for the k of what it wraps.
    boolean complete = config.getErrors().size() == errors;
    boolean sweeps =
        HierarchicalClusteringAlgorithm.class.isAssignableFrom(option.getValue())
            || (ClusteringAlgorithm.class.isAssignableFrom(option.getValue()) && recording.hasK());
    if (!sweeps && (complete || !recording.lacksClass())) {
      config.reportError(
          new WrongParameterValueException(
              option,
              option.getValueAsString(),
              "this algorithm has no number of clusters to sweep; run it with -algorithm and judge it"
                  + " with -evaluator clustering.validity.InternalClusterEvaluation"));
      return Optional.empty();
    }
    return Optional.ofNullable(sample).map(algorithm -> new Recipe(algorithm, recording));
  }

  /** The algorithm at some k, to be asked about but not run. */
  public Algorithm sample() {
    return sample;
  }

  /** The algorithm's name, or for a dendrogram that of the algorithm that builds it. */
  String name() {
    return tree().<Object>map(tree -> tree).orElse(sample).getClass().getSimpleName();
  }

  /** The distance that the algorithm uses. */
  Distance<?> distance() {
    Optional<Distance<?>> named = options.instance(Distance.class).map(found -> found);
    // Spherical k-means has the cosine distance, but no option for it.
    return named.orElse(
        sample instanceof KMeans<?, ?> kMeans ? kMeans.getDistance() : EuclideanDistance.STATIC);
  }

  /** What builds the dendrogram, if the algorithm takes its clusters from one. */
  Optional<HierarchicalClusteringAlgorithm> tree() {
    return sample instanceof HierarchicalClusteringAlgorithm tree
        ? Optional.of(tree)
        : options.instance(HierarchicalClusteringAlgorithm.class);
  }

  /**
   * The algorithm as the user would have got it by naming this k.
   *
   * @param seed for each of its seeds that the user left open
   * @param tree what replaces its own builder of dendrograms
   */
  ClusteringAlgorithm<?> at(int k, long seed, @Nullable HierarchicalClusteringAlgorithm tree) {
    if (tree != null
        && (sample instanceof HierarchicalClusteringAlgorithm
            || sample instanceof CutDendrogramByNumberOfClusters)) {
      return new ExactCut(tree, k);
    }
    ListParameterization replay = new ListParameterization();
    for (Parameter<?> option : options.parameters()) {
      String name = option.getOptionID().getName();
      if (Recording.isK(option)) {
        replay.addParameter(name, k);
      } else if (option instanceof RandomParameter random) {
        replay.addParameter(name, seedOf(random, seed));
      } else if (tree != null && Recording.builds(option, HierarchicalClusteringAlgorithm.class)) {
        replay.addParameter(name, tree);
      } else if (option.isDefined()) {
        replay.addParameter(name, options.value(option));
      }
    }
    Algorithm algorithm = replay.tryInstantiate(sample.getClass());
    if (replay.hasErrors()) {
      throw new InvalidInputException(
          String.valueOf(replay.getErrors().iterator().next().getMessage()));
    }
    return (ClusteringAlgorithm<?>) algorithm;
  }

  /** ELKI's generators change with use, so each run gets a new one from the seed. */
  private static Object seedOf(RandomParameter option, long fallback) {
    if (!option.isDefined() || option.tookDefaultValue()) {
      return fallback;
    }
    return option.getValueAsString().matches("-?\\d+")
        ? option.getValueAsString()
        : option.getValue();
  }
}
