package clustervalidity.internal.index;

import clustervalidity.internal.geometry.Geometry;

/**
 * An index's value for one partition. It throws {@code Undefined} with the reason if there is none.
 */
@FunctionalInterface
interface Formula {
  double of(Geometry g);
}
