package clustervalidity.internal.study;

import java.util.List;
import java.util.Map;

/**
 * How well each index found k over some labelled data sets.
 *
 * @param settings as in {@code Result.settings()}, with the command "compare" and a {@code target}
 * @param ranking the indices, the recommendation and the majority vote, by DS and then by N(=)
 * @param sets the data sets that were used, at least one, in the order given
 */
public record StudyResult(
    Map<String, String> settings,
    List<Standing> ranking,
    List<SetResult> sets,
    List<Skipped> skipped,
    Correlations correlations,
    ErrorMap errors) {
  /** A data set that could not be used, with the cause and the fix. */
  public record Skipped(String name, String reason) {}
}
