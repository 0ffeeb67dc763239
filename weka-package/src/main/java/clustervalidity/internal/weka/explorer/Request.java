package clustervalidity.internal.weka.explorer;

import clustervalidity.data.Execution;
import clustervalidity.index.Index;
import clustervalidity.internal.weka.Choice;
import clustervalidity.internal.weka.Deciders;
import clustervalidity.internal.weka.Filters;
import clustervalidity.internal.weka.Fit;
import clustervalidity.internal.weka.Schemes;
import clustervalidity.internal.weka.Scored;
import clustervalidity.select.Validator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import weka.clusterers.Clusterer;
import weka.core.Instances;

/** What the form held when Start was pressed. The clusterer and the data are copies. */
record Request(
    Clusterer clusterer,
    Instances data,
    Set<String> ignored,
    int minK,
    int maxK,
    String decider,
    List<Index> indices,
    boolean exact) {

  /** Sweeps k, or scores the one partition of a clusterer that has no k to set. */
  Run execute(Execution execution) {
    Validator validator = scorer();
    Instances features = Filters.withoutClass(data, ignoredAttributes());
    if (!Schemes.hasK(clusterer)) {
      execution.report("clustering", 0);
      Fit fit = Fit.ofCopy(clusterer, features, execution.seed());
      String note =
          Schemes.name(clusterer) + " finds k by itself, so only its own partition is scored";
      return new Run(
          this, Scored.of(validator.execution(execution).notes(List.of(note)), fit, features));
    }
    validator = Deciders.apply(validator, decider).minK(minK).maxK(maxK);
    Choice choice = new Choice(validator, clusterer, features, execution);
    return new Run(this, new Scored(choice.result(), choice.view()));
  }

  Validator scorer() {
    return Scored.withClasses(Validator.defaults(), data).indices(applicable()).exact(exact);
  }

  private List<Index> applicable() {
    return indices.stream()
        .filter(index -> data.classIndex() >= 0 || !index.family().isExternal())
        .toList();
  }

  private int[] ignoredAttributes() {
    return IntStream.range(0, data.numAttributes())
        .filter(a -> ignored.contains(data.attribute(a).name()))
        .toArray();
  }
}
