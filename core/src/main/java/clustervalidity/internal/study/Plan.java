package clustervalidity.internal.study;

import clustervalidity.data.Execution;
import clustervalidity.data.InvalidInputException;
import clustervalidity.index.Index;
import clustervalidity.index.Rule;
import clustervalidity.internal.select.Sweep;
import clustervalidity.select.Catalogue;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What a study decides itself. These replace the validator's own settings of the same names.
 *
 * @param ids the indices by id or alias, or "all"; if empty, all that pick a k but the slow gap
 * @param minK as in {@code Validator.minK}
 * @param maxK if empty, each data set gets the default for its size
 */
public record Plan(
    Target target, List<String> ids, int minK, OptionalInt maxK, Execution execution) {
  public Plan {
    ids = List.copyOf(ids);
    if (minK < 1 || maxK.orElse(Integer.MAX_VALUE) < Math.max(2, minK)) {
      throw new InvalidInputException(
          "the range of k is empty or starts below 1; give a range such as 2..20");
    }
  }

  /** The default indices, range and execution. */
  public static Plan of(Target target) {
    return new Plan(target, List.of(), 1, OptionalInt.empty(), Execution.defaults());
  }

  List<Index> indices() {
    return ids.isEmpty()
        ? withRule().filter(index -> !index.id().equals("gap")).toList()
        : ids.stream().flatMap(Plan::named).distinct().toList();
  }

  private static Stream<Index> withRule() {
    return Catalogue.internal().stream().filter(index -> index.rule() != Rule.NONE);
  }

  private static Stream<Index> named(String id) {
    if (id.strip().equalsIgnoreCase("all")) {
      return withRule();
    }
    Index index = Catalogue.get(id);
    if (index.rule() == Rule.NONE) {
      throw new InvalidInputException(
          "the index '" + index.id() + "' picks no k, so it cannot be ranked; leave it out");
    }
    return Stream.of(index);
  }

  /** No sweep passes the number of rows, whatever was asked. */
  int largestK(int rows) {
    return Math.max(Math.max(2, minK), Math.min(rows, maxK.orElse(Sweep.defaultMaxK(rows))));
  }
}
