package clustervalidity.data;

/** How numeric attributes are scaled before clustering and scoring. */
public enum Scaling {
  /** Attributes keep their units. */
  NONE,
  /** Each attribute is divided by its sample standard deviation. */
  STANDARD,
  /** Each attribute is mapped onto [0, 1]. */
  MIN_MAX
}
