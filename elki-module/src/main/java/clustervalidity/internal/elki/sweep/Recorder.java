package clustervalidity.internal.elki.sweep;

import elki.distance.Distance;
import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.parameterization.ListParameterization;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameters.ClassParameter;
import elki.utilities.optionhandling.parameters.ObjectParameter;
import elki.utilities.optionhandling.parameters.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Passes an algorithm's options through and notes them, but answers for k itself. */
final class Recorder implements Parameterization {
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

  /** Large enough for algorithms that check k against a least k of their own. */
  private static final int STAND_IN = 1000;

  private final Parameterization user;
  private final List<Parameter<?>> parameters;

  /** The options whose objects were built from further options, and not handed in whole. */
  private final List<Object> built;

  Recorder(Parameterization user) {
    this(user, new ArrayList<>(), new ArrayList<>());
  }

  private Recorder(Parameterization user, List<Parameter<?>> parameters, List<Object> built) {
    this.user = user;
    this.parameters = parameters;
    this.built = built;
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
    return parameters.stream().anyMatch(Recorder::isK);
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

  @Override
  public boolean setValueForOption(Parameter<?> option) throws ParameterException {
    parameters.add(option);
    if (isK(option)) {
      option.setValue(STAND_IN);
      return true;
    }
    return user.setValueForOption(option);
  }

  @Override
  public Parameterization descend(Object option) {
    built.add(option);
    return new Recorder(user.descend(option), parameters, built);
  }

  @Override
  public Collection<ParameterException> getErrors() {
    return user.getErrors();
  }

  @Override
  public void reportError(ParameterException error) {
    user.reportError(error);
  }

  @Override
  public boolean hasUnusedParameters() {
    return user.hasUnusedParameters();
  }
}
