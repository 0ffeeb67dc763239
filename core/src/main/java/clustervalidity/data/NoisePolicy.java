package clustervalidity.data;

/** What becomes of rows that belong to no cluster. */
public enum NoisePolicy {
  /** Internal indices leave them out. External indices count them as one more cluster. */
  IGNORE,
  /** Each is a cluster of its own. */
  SINGLETONS,
  /** Together they are one more cluster. */
  CLUSTER
}
