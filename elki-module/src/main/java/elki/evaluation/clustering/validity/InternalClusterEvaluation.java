package elki.evaluation.clustering.validity;

import clustervalidity.internal.elki.options.IndexChoice;
import clustervalidity.internal.elki.options.Measure;
import clustervalidity.internal.elki.results.InternalScoring;
import elki.evaluation.Evaluator;
import elki.logging.Logging;
import elki.utilities.documentation.Description;
import elki.utilities.documentation.Title;
import elki.utilities.optionhandling.Parameterizer;
import elki.utilities.optionhandling.parameterization.Parameterization;

/**
 * Judges each clustering by the data alone. The values hang under the clustering as an {@link
 * elki.result.EvaluationResult} and go to the statistics log. A clustering that cannot be judged
 * gets a warning with the reason.
 */
@Title("Internal cluster validity indices")
@Description(
    "Judges each clustering by the data alone: silhouette, Calinski-Harabasz, Davies-Bouldin and many more.")
public final class InternalClusterEvaluation implements Evaluator {
  private static final Logging LOG = Logging.getLogger(InternalClusterEvaluation.class);

  private final InternalScoring scoring;

  private InternalClusterEvaluation(InternalScoring scoring) {
    this.scoring = scoring;
  }

  @Override
  public void processNewResult(Object result) {
    scoring.process(result);
  }

  /** The options, which start with {@code -cvi.internal}. */
  public static final class Par implements Parameterizer {
    private final IndexChoice indices = IndexChoice.ofInternal();
    private final Measure measure = new Measure(InternalScoring.PREFIX);

    @Override
    public void configure(Parameterization config) {
      indices.grab(config, InternalScoring.PREFIX + ".indices");
      measure.grabAll(
          config, "The seed of the samples from which indices are estimated on large data.");
    }

    @Override
    public InternalClusterEvaluation make() {
      return new InternalClusterEvaluation(new InternalScoring(LOG, indices, measure));
    }
  }
}
