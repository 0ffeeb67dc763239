package clustervalidity.select;

import clustervalidity.index.Index;
import clustervalidity.index.Score;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One index over the partitions of a {@link Result}. Not for implementing: it may gain methods. */
public interface Curve {
  /** The index. */
  Index index();

  /** One score for each of {@link Result#ks()}. */
  List<Score> scores();

  /**
   * The values of k at its peaks: the rule's pick, then the runner-ups. Empty if it has no pick.
   */
  List<Integer> peaks();

  /** The name of the picked partition, which tells partitions with the same k apart. */
  Optional<String> bestPartition();

  /** The k that its rule picks. */
  default OptionalInt best() {
    return peaks().isEmpty() ? OptionalInt.empty() : OptionalInt.of(peaks().get(0));
  }
}
