package clustervalidity.internal.weka;

import clustervalidity.data.InvalidInputException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.MakeDensityBasedClusterer;
import weka.clusterers.SingleClustererEnhancer;
import weka.core.Randomizable;

/** Copies, sets and calls Weka clusterers, through any wrappers. */
public final class Schemes {
  private Schemes() {}

  /** The name by which messages know it. */
  public static String name(Object scheme) {
    return scheme.getClass().getSimpleName();
  }

  public static Clusterer copy(Clusterer scheme) {
    return call(scheme, () -> AbstractClusterer.makeCopy(scheme));
  }

  /** The clusterer that this one wraps. */
  static Optional<Clusterer> wrapped(Clusterer scheme) {
    if (scheme instanceof SingleClustererEnhancer wrapper) {
      return Optional.of(wrapper.getClusterer());
    }
    if (scheme instanceof MakeDensityBasedClusterer wrapper) {
      return Optional.of(wrapper.getClusterer());
    }
    return Optional.empty();
  }

  /** The clusterer that does the work, inside all wrappers. */
  static Clusterer innermost(Clusterer scheme) {
    return wrapped(scheme).map(Schemes::innermost).orElse(scheme);
  }

  /** Refuses a clusterer whose number of clusters cannot be set. */
  public static void checkHasK(Clusterer scheme) {
    setK(copy(scheme), 2);
  }

  /** Some clusterers have the setter without the interface that declares it. */
  static void setK(Clusterer scheme, int k) {
    Clusterer worker = innermost(scheme);
    Method setter =
        method(worker, "setNumClusters", int.class)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the number of clusters of "
                            + name(worker)
                            + " cannot be set; choose a clusterer that takes one, such as"
                            + " SimpleKMeans or EM, or score this one with ValidatedClusterer"));
    call(worker, () -> setter.invoke(worker, k));
  }

  /** A run's seed of 1 leaves the clusterer's own, so that it gives what it would give alone. */
  static void shiftSeed(Clusterer scheme, long seed) {
    if (innermost(scheme) instanceof Randomizable random) {
      random.setSeed((int) (random.getSeed() + seed - 1));
    }
  }

  static Optional<Method> method(Object scheme, String name, Class<?>... parameters) {
    try {
      return Optional.of(scheme.getClass().getMethod(name, parameters));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    }
  }

  /** Calls Weka, which throws any exception, and reports faults and stops as the core does. */
  public static <T> T call(Object scheme, Callable<T> work) {
    try {
      return work.call();
    } catch (InvalidInputException | CancellationException e) {
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (Exception e) {
      throw new InvalidInputException(
          name(scheme) + " failed (" + reason(e) + "); change its options or the data", e);
    }
  }

  /** The first line of Weka's message. */
  static String reason(Throwable fault) {
    Throwable cause =
        fault instanceof InvocationTargetException && fault.getCause() != null
            ? fault.getCause()
            : fault;
    return Objects.toString(cause.getMessage(), "")
        .strip()
        .lines()
        .findFirst()
        .orElse(name(cause))
        .replaceAll("[.!:\\s]+$", "");
  }
}
