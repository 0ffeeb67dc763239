package elki.clustering.validity;

import clustervalidity.data.InvalidInputException;
import clustervalidity.index.Index;
import clustervalidity.internal.elki.options.IndexChoice;
import clustervalidity.internal.elki.options.Measure;
import clustervalidity.internal.elki.results.Assessment;
import clustervalidity.internal.elki.sweep.Recipe;
import clustervalidity.internal.elki.sweep.Sweeper;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import elki.clustering.ClusteringAlgorithm;
import elki.data.Clustering;
import elki.data.type.TypeInformation;
import elki.data.type.TypeUtil;
import elki.database.Database;
import elki.logging.Logging;
import elki.utilities.documentation.Description;
import elki.utilities.documentation.Title;
import elki.utilities.exceptions.AbortException;
import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.Parameterizer;
import elki.utilities.optionhandling.WrongParameterValueException;
import elki.utilities.optionhandling.constraints.CommonConstraints;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameters.IntParameter;
import elki.utilities.optionhandling.parameters.StringParameter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs an algorithm at each k of a range, and returns the clustering that the validity indices
 * recommend. That is one cluster of all rows if there is no evidence of clusters.
 *
 * <pre>{@code
 * Clustering<?> best = new ELKIBuilder<>(ChooseK.class)
 *     .with("choosek.algorithm", FasterPAM.class)
 *     .with("choosek.kmax", 8)
 *     .build()
 *     .autorun(database);
 * }</pre>
 */
@Title("ChooseK: how many clusters are there?")
@Description(
    "Runs an algorithm at each k of a range, and returns the clustering that the validity indices recommend.")
public final class ChooseK implements ClusteringAlgorithm<Clustering<?>> {
  private static final Logging LOG = Logging.getLogger(ChooseK.class);

  private final Sweeper sweeper;

  private ChooseK(Sweeper sweeper) {
    this.sweeper = sweeper;
  }

  /** The sweep behind a clustering that ChooseK returned, with what the evaluators have added. */
  public static Optional<Result> resultOf(Clustering<?> clustering) {
    return Assessment.of(clustering).flatMap(Assessment::result);
  }

  /**
   * The recommended clustering, with the recommendation and the index curves as its children.
   *
   * @throws AbortException with the cause and the fix, if the data or the options cannot be used
   */
  @Override
  public Clustering<?> autorun(Database database) {
    try {
      return sweeper.run(database, LOG);
    } catch (InvalidInputException e) {
      throw new AbortException("ChooseK: " + e.getMessage(), e);
    }
  }

  @Override
  public TypeInformation[] getInputTypeRestriction() {
    Recipe recipe = sweeper.recipe();
    return recipe == null
        ? TypeUtil.array(TypeUtil.NUMBER_VECTOR_FIELD)
        : recipe.sample().getInputTypeRestriction();
  }

  /** The options, which start with {@code -choosek}. */
  public static final class Par implements Parameterizer {
    private static final OptionID ALGORITHM =
        new OptionID(
            "choosek.algorithm",
            "The algorithm to run at each k, such as k-means, PAM, EM or a hierarchical one. Unless set, a built-in k-means.");
    private static final OptionID MIN_K =
        new OptionID(
            "choosek.kmin", "The least k. At 1, the answer may be that there are no clusters.");
    private static final OptionID MAX_K =
        new OptionID(
            "choosek.kmax",
            "The largest k. Unless set, the square root of the number of rows, but at most 50.");
    private static final OptionID BY =
        new OptionID(
            "choosek.by",
            "The id of one index that decides k, such as silhouette. Unless set, many indices are weighed.");

    private final IndexChoice indices = IndexChoice.ofInternal();
    private final Measure measure = new Measure("choosek");
    private @Nullable Recipe recipe;
    private int minK = 1;
    private @Nullable Integer maxK;
    private @Nullable Index decider;

    @Override
    public void configure(Parameterization config) {
      recipe = Recipe.grab(config, ALGORITHM).orElse(null);
      grabRange(config);
      grabDecider(config);
      indices.grab(config, "choosek.indices");
      measure.grabAll(
          config,
          "The seed of all random choices, and of the algorithm unless it is given its own.");
    }

    private void grabRange(Parameterization config) {
      IntParameter least =
          new IntParameter(MIN_K, minK).addConstraint(CommonConstraints.GREATER_EQUAL_ONE_INT);
      least.grab(config, k -> minK = k);
      IntParameter most =
          new IntParameter(MAX_K)
              .setOptional(true)
              .addConstraint(CommonConstraints.GREATER_THAN_ONE_INT);
      most.grab(config, k -> maxK = k);
      if (maxK != null && minK > maxK) {
        config.reportError(new WrongParameterValueException(least, "must not be above", most, ""));
      }
    }

    private void grabDecider(Parameterization config) {
      StringParameter option = new StringParameter(BY).setOptional(true);
      option.grab(
          config,
          id -> {
            try {
              Index index = indices.get(id);
              // It refuses an index without a rule, which should show before the run.
              Validator.defaults().decideBy(index);
              decider = index;
            } catch (InvalidInputException e) {
              config.reportError(new WrongParameterValueException(option, id, e.getMessage()));
            }
          });
    }

    @Override
    public ChooseK make() {
      return new ChooseK(new Sweeper(recipe, minK, maxK, decider, indices, measure));
    }
  }
}
