package clustervalidity.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * How one index did over all data sets, as in Table 7 of Todeschini et al.
 *
 * @param id an index's id, {@link #RECOMMENDED} or {@link #MAJORITY_VOTE}
 * @param hits N(=)
 * @param under N(&lt;)
 * @param over N(&gt;)
 * @param ds the mean {@link Pick#error}
 * @param mu the mean {@link Pick#mu}
 * @param meanRank the mean {@link Pick#rank}
 * @param topThree the sets on which the target is one of its first three peaks
 */
public record Standing(
    String id,
    int hits,
    int under,
    int over,
    int abstained,
    double ds,
    double mu,
    double meanRank,
    int topThree) {
  /** The row of what {@code choose-k} recommends. */
  public static final String RECOMMENDED = "recommended";

  /** The row of the k that most of the compared indices pick. */
  public static final String MAJORITY_VOTE = "majority-vote";

  static final Comparator<Standing> BEST_FIRST =
      Comparator.comparingDouble(Standing::ds).thenComparingInt(standing -> -standing.hits());

  static Standing of(String id, List<SetResult> sets) {
    List<Pick> picks = sets.stream().map(set -> set.pick(id)).toList();
    return new Standing(
        id,
        count(id, sets, miss -> miss == 0),
        count(id, sets, miss -> miss < 0),
        count(id, sets, miss -> miss > 0),
        (int) picks.stream().filter(pick -> pick.k().isEmpty()).count(),
        picks.stream().mapToInt(Pick::error).average().orElseThrow(),
        picks.stream().mapToDouble(Pick::mu).average().orElseThrow(),
        picks.stream().mapToInt(Pick::rank).average().orElseThrow(),
        (int) picks.stream().filter(pick -> pick.peak().isPresent() && pick.rank() <= 3).count());
  }

  private static int count(String id, List<SetResult> sets, IntPredicate miss) {
    return (int)
        sets.stream()
            .filter(set -> set.pick(id).k().stream().anyMatch(k -> miss.test(k - set.target())))
            .count();
  }

  /** Whether this is one index, and not a way to combine them. */
  public boolean isIndex() {
    return !id.equals(RECOMMENDED) && !id.equals(MAJORITY_VOTE);
  }
}
