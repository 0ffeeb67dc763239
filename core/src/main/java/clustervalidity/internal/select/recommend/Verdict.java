package clustervalidity.internal.select.recommend;

/** What the outline network tells apart, in the order of its outputs. */
enum Verdict {
  NO_CLUSTERS,
  IN_RANGE,
  PAST_RANGE
}
