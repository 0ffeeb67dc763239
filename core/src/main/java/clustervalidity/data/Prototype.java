package clustervalidity.data;

/** What stands for a cluster in the Centroid Index. */
public enum Prototype {
  /** The mean of its rows. */
  CENTROID,
  /** The row with the least total distance to the others. */
  MEDOID,
  /** The most frequent value of each attribute. */
  MODE
}
