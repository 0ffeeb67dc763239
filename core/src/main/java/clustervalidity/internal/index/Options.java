package clustervalidity.internal.index;

import clustervalidity.cluster.Clusterer;
import clustervalidity.index.Correlation;
import clustervalidity.index.NciStart;
import java.util.Optional;

/** The settings that some indices take; there is a clusterer only when choosing k. */
public record Options(Correlation correlation, NciStart start, Optional<Clusterer> clusterer) {
  public static final Options DEFAULTS =
      new Options(Correlation.PEARSON, NciStart.SPREAD, Optional.empty());
}
