package clustervalidity.internal.weka;

import clustervalidity.data.Execution;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.data.Space;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.clusterers.AbstractValidityClusterer;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.core.NormalizableDistance;
import weka.core.Randomizable;

/** A sweep over k with a Weka clusterer, scored in the space that the clusterer used. */
public final class Choice {
  private final Clusterer base;
  private final Instances data;
  private final long seed;
  private final View view;
  private final List<Fit> fits = new ArrayList<>();
  private final Result result;

  /** Sweeps over data that has no class. The validator gives the range and the indices. */
  public Choice(Validator validator, Clusterer base, Instances data, Execution execution) {
    Schemes.checkHasK(base);
    this.base = base;
    this.data = data;
    seed = execution.seed();
    view = View.of(base, data);
    view.checkHasValues();
    Validator measuring = view.applyTo(validator);
    if (base instanceof AbstractValidityClusterer own) {
      measuring =
          measuring
              .clusterer(Recipe.of(own).clusterer())
              .execution(
                  execution.withSeed(
                      (own instanceof Randomizable random ? random.getSeed() : 1) + seed - 1));
    } else {
      measuring = measuring.clusterer(new HostSweep()).execution(execution);
    }
    result = measuring.chooseK(view.points());
  }

  public Result result() {
    return result;
  }

  public View view() {
    return view;
  }

  /** The recommended partition. */
  public Partition recommended() {
    List<String> notes = result.notes();
    return result
        .recommendedPartition()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    (notes.isEmpty() ? "no k could be picked" : notes.get(notes.size() - 1))
                        + "; widen the range of k, or let another index decide"));
  }

  /** The model behind a partition of the result, if Weka built it, or else one cluster. */
  public Clusterer model(Partition partition) {
    int[] clusters = partition.toArray();
    return fits.stream()
        .filter(fit -> Arrays.equals(fit.partition().toArray(), clusters))
        .findFirst()
        .orElseGet(() -> Runs.at(base, data, partition.k(), seed))
        .model();
  }

  /** Weka builds on its own instances, so that it gives what it would give alone. */
  private final class HostSweep implements clustervalidity.cluster.Clusterer {
    @Override
    public String name() {
      return Schemes.describe(base);
    }

    @Override
    public List<Partition> cluster(Space space, int from, int to, Execution execution) {
      if (!space.source().equals(view.points())) {
        return onReferenceData(space, from, to, execution);
      }
      List<Fit> runs = Runs.over(base, data, from, to, execution);
      fits.addAll(runs);
      return runs.stream().map(fit -> Models.attached(fit, view)).toList();
    }

    /** Generated points stand for the view's, so filters and attribute ranges are past. */
    private List<Partition> onReferenceData(Space space, int from, int to, Execution execution) {
      Clusterer worker = Schemes.copy(Schemes.innermost(base));
      if (Metric.functionOf(worker).orElse(null) instanceof NormalizableDistance function) {
        function.setAttributeIndices("first-last");
        function.setInvertSelection(false);
      }
      return Runs.overPrepared(worker, space, from, to, execution).stream()
          .map(Fit::partition)
          .toList();
    }
  }
}
