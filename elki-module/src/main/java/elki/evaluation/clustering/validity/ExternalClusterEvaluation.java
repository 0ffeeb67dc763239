package elki.evaluation.clustering.validity;

import clustervalidity.data.Prototype;
import clustervalidity.internal.elki.options.Choice;
import clustervalidity.internal.elki.options.IndexChoice;
import clustervalidity.internal.elki.options.Measure;
import clustervalidity.internal.elki.results.ExternalScoring;
import elki.clustering.ClusteringAlgorithm;
import elki.evaluation.Evaluator;
import elki.logging.Logging;
import elki.utilities.documentation.Description;
import elki.utilities.documentation.Title;
import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.Parameterizer;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameters.ObjectParameter;
import org.jspecify.annotations.Nullable;

/**
 * Compares each clustering with the data's labels, or with another clustering. The Centroid Index
 * uses the clusters' mean, medoid and EM models where they have them. The values hang under the
 * clustering as an {@link elki.result.EvaluationResult} and go to the statistics log.
 */
@Title("External cluster validity indices")
@Description(
    "Compares each clustering with the labels or another clustering: adjusted Rand, NMI, the Centroid Index and more.")
public final class ExternalClusterEvaluation implements Evaluator {
  private static final Logging LOG = Logging.getLogger(ExternalClusterEvaluation.class);

  private final ExternalScoring scoring;

  private ExternalClusterEvaluation(ExternalScoring scoring) {
    this.scoring = scoring;
  }

  @Override
  public void processNewResult(Object result) {
    scoring.process(result);
  }

  /** The options, which start with {@code -cvi.external}. */
  public static final class Par implements Parameterizer {
    private static final OptionID REFERENCE =
        new OptionID(
            ExternalScoring.PREFIX + ".reference",
            "The algorithm whose clustering is the reference. Unless set, the data's labels are.");
    private static final OptionID PROTOTYPE =
        new OptionID(
            ExternalScoring.PREFIX + ".prototype",
            "In the Centroid Index, what stands for a class, or a cluster without a mean or medoid of its own.");

    private final IndexChoice indices = IndexChoice.ofExternal();
    private final Measure measure = new Measure(ExternalScoring.PREFIX);
    private Prototype prototype = Prototype.CENTROID;
    private @Nullable ClusteringAlgorithm<?> reference;

    @Override
    public void configure(Parameterization config) {
      indices.grab(config, ExternalScoring.PREFIX + ".indices");
      new ObjectParameter<ClusteringAlgorithm<?>>(REFERENCE, ClusteringAlgorithm.class)
          .setOptional(true)
          .grab(config, algorithm -> reference = algorithm);
      measure.grabSpace(
          config,
          "With SINGLETONS each noise row is a cluster of its own; otherwise noise is one more cluster.");
      new Choice<>(PROTOTYPE, prototype).grab(config, value -> prototype = value);
    }

    @Override
    public ExternalClusterEvaluation make() {
      return new ExternalClusterEvaluation(
          new ExternalScoring(LOG, indices, measure, prototype, reference));
    }
  }
}
