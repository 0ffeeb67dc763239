package clustervalidity.index;

import clustervalidity.data.Partition;
import clustervalidity.data.Space;

/**
 * A third party's index. Pass one to a validator, or name its class in {@code
 * META-INF/services/clustervalidity.index.InternalIndex} to have it in the catalogue.
 */
public interface InternalIndex extends Index {
  /**
   * Scores one partition. The noise policy has been applied: rows still marked as noise are to be
   * left out. There are at least two clusters, and fewer clusters than rows.
   */
  Score score(Space space, Partition partition);
}
