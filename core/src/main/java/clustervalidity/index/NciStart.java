package clustervalidity.index;

/** The value of NC(1), from which NCI measures the gain at k = 2. */
public enum NciStart {
  /** The standard deviation of the distances to the mean, over their range. */
  SPREAD,
  /** 0, which favours k = 2. */
  ZERO
}
