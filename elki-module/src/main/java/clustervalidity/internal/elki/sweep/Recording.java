package clustervalidity.internal.elki.sweep;

import elki.distance.Distance;
import elki.utilities.optionhandling.parameterization.ListParameterization;
import elki.utilities.optionhandling.parameters.ClassParameter;
import elki.utilities.optionhandling.parameters.ObjectParameter;
import elki.utilities.optionhandling.parameters.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The options that an algorithm asked for, in order. It outlives the run, so unlike the {@link
 * Recorder} it does not reach the other options, and through them the database.
 */
final class Recording {
  private static final Set<String> K_OPTIONS =
      Set.of(
          "kmeans.k",
          "em.k",
          "fcm.k",
          "hierarchical.minclusters",
          "extract.k",
          "projectedclustering.k",
          "cfsfdp.k",
          "greedy.k");

  private final List<Parameter<?>> parameters = new ArrayList<>();

  /** The options whose objects were built from further options, and not handed in whole. */
  private final List<Object> built = new ArrayList<>();

  void add(Parameter<?> option) {
    parameters.add(option);
  }

  void markBuilt(Object option) {
    built.add(option);
  }

  static boolean isK(Parameter<?> option) {
    return K_OPTIONS.contains(option.getOptionID().getName());
  }

  static boolean builds(Parameter<?> option, Class<?> type) {
    return option instanceof ObjectParameter<?> object
        && object.isDefined()
        && type.isAssignableFrom(object.getValue());
  }

  List<Parameter<?>> parameters() {
    return parameters;
  }

  boolean hasK() {
    return parameters.stream().anyMatch(Recording::isK);
  }

  /** Whether a class that must be named has not been. */
  boolean lacksClass() {
    return parameters.stream()
        .anyMatch(p -> p instanceof ClassParameter && !p.isOptional() && !p.isDefined());
  }

  /** The first object of this type that an option gave. */
  <T> Optional<T> instance(Class<T> type) {
    return parameters.stream()
        .filter(option -> builds(option, type))
        .findFirst()
        .map(option -> type.cast(instance((ObjectParameter<?>) option)));
  }

  /** The option has its object by now, so nothing more is read. */
  private static Object instance(ObjectParameter<?> option) {
    return option.instantiateClass(new ListParameterization());
  }

  /** What to give the option again. A distance is shared, so that ELKI can keep its matrix. */
  Object value(Parameter<?> option) {
    return option instanceof ObjectParameter<?> object
            && (!built.contains(object) || builds(object, Distance.class))
        ? instance(object)
        : option.getValue();
  }
}
