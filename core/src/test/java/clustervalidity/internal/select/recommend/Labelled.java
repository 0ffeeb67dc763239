package clustervalidity.internal.select.recommend;

import clustervalidity.data.Partition;

/**
 * A data set with its classes, in which noise has none. One class means that it has no clusters.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Labelled(String kind, double[][] rows, Partition classes) {
  /** Whether clear space parts the classes, so that they are there even if a sweep misses them. */
  boolean isPlain() {
    return kind.equals("figures") || kind.equals("threads");
  }
}
