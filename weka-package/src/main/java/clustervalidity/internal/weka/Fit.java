package clustervalidity.internal.weka;

import clustervalidity.data.Partition;
import clustervalidity.internal.data.Parallel;
import java.util.concurrent.CancellationException;
import weka.clusterers.Clusterer;
import weka.core.Instance;
import weka.core.Instances;

/** A built Weka clusterer, and its partition of some rows, labelled with its own numbers. */
public record Fit(Clusterer model, Partition partition) {
  /** Builds the clusterer on a copy of the data, since some shuffle what they are given. */
  public static Fit build(Clusterer unbuilt, Instances data) {
    return Schemes.call(
        unbuilt,
        () -> {
          unbuilt.buildClusterer(new Instances(data));
          return of(unbuilt, data);
        });
  }

  /** Puts the rows to a built clusterer. */
  public static Fit of(Clusterer model, Instances data) {
    int[] clusters = new int[data.numInstances()];
    for (int row = 0; row < clusters.length; row++) {
      Parallel.checkInterrupt();
      clusters[row] = clusterOf(model, data.instance(row));
    }
    return new Fit(model, Partition.of(clusters));
  }

  private static int clusterOf(Clusterer model, Instance instance) {
    try {
      return Math.max(Partition.NOISE, model.clusterInstance(instance));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (Exception e) {
      // Throwing is how a Weka clusterer leaves a row unassigned.
      return Partition.NOISE;
    }
  }
}
