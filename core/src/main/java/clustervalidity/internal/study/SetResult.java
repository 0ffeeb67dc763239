package clustervalidity.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What the indices picked on one data set.
 *
 * @param ks the numbers of clusters that were tried, ascending
 * @param target the k that counts as right
 * @param bestAdjustedRand how well the best of the partitions matches the classes
 * @param picks by the id of each {@link Standing}
 */
public record SetResult(
    String name,
    int rows,
    int attributes,
    int classes,
    List<Integer> ks,
    int target,
    double bestAdjustedRand,
    Map<String, Pick> picks,
    List<String> notes) {
  public Pick pick(String id) {
    return Objects.requireNonNull(picks.get(id), id);
  }
}
