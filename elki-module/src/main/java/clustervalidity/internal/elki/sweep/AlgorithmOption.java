package clustervalidity.internal.elki.sweep;

import elki.Algorithm;
import elki.clustering.ClusteringAlgorithm;
import elki.clustering.hierarchical.HierarchicalClusteringAlgorithm;
import elki.utilities.ELKIServiceRegistry;
import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.parameters.ClassParameter;
import java.util.List;

/**
 * Names an algorithm that gives a clustering or a dendrogram. ELKI has no one type for both, so
 * this takes any algorithm, lists only those, and lets their names omit "clustering.".
 */
final class AlgorithmOption extends ClassParameter<Algorithm> {
  private static final String PACKAGE = "clustering.";

  AlgorithmOption(OptionID id) {
    super(id, Algorithm.class);
    setOptional(true);
  }

  private static boolean canSweep(Class<?> type) {
    return ClusteringAlgorithm.class.isAssignableFrom(type)
        || HierarchicalClusteringAlgorithm.class.isAssignableFrom(type);
  }

  @Override
  protected Class<? extends Algorithm> parseValue(Object value) throws ParameterException {
    Class<? extends Algorithm> found =
        value instanceof String name
            ? ELKIServiceRegistry.findImplementation(Algorithm.class, PACKAGE + name)
            : null;
    return found != null ? found : super.parseValue(value);
  }

  @Override
  public String getValueAsString() {
    return canonicalClassName(getValue(), ClusteringAlgorithm.class);
  }

  @Override
  public List<Class<?>> getKnownImplementations() {
    return super.getKnownImplementations().stream().filter(AlgorithmOption::canSweep).toList();
  }
}
