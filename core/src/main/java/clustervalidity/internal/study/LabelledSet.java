package clustervalidity.internal.study;

import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import java.util.List;
import java.util.function.Supplier;

/** A data set that is loaded when its turn comes. If loading throws, the set is skipped. */
public record LabelledSet(String name, Supplier<Data> loader) {
  /** The rows, their classes, and what reading them did that a user should know. */
  public record Data(Points points, Partition classes, List<String> notes) {}
}
