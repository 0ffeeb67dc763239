package clustervalidity.select;

import java.util.List;
import java.util.OptionalDouble;

/** A recommended number of clusters. Not for implementing: it may gain methods. */
public interface Candidate {
  /** The number of clusters; 1 means that there is no evidence of clusters. */
  int k();

  /** The estimated chance that this k is right; absent when one index decides. */
  OptionalDouble support();

  /** The ids of the indices that spoke most for this k, strongest first. */
  List<String> carriedBy();
}
