package clustervalidity.cluster;

import clustervalidity.data.Execution;
import clustervalidity.data.Partition;
import clustervalidity.data.Space;
import java.util.List;

/** Splits data into a given number of clusters, for each k of a sweep. */
public interface Clusterer {
  /** The name that results record. */
  String name();

  /**
   * One partition for each k from {@code from} to {@code to}, in that order, where {@code 2 <= from
   * <= to <= space.rows()}. A partition may have fewer or more clusters than asked.
   *
   * <p>The gap statistic also calls this on generated reference data. A clusterer that works on its
   * host's storage tells the two apart by {@link Space#source()}.
   */
  List<Partition> cluster(Space space, int from, int to, Execution execution);
}
