package clustervalidity.internal.report;

import clustervalidity.select.Curve;
import clustervalidity.select.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says why values are undefined, once for all the indices that share a reason. */
final class Reasons {
  private static final int PLACES_SHOWN = 4;

  /** A reason, and the partitions where it holds; none if it holds wherever the table looks. */
  private record Cause(String reason, List<Integer> positions) {}

  private Reasons() {}

  static List<String> of(Result result, List<Curve> curves, List<Integer> shown) {
    Map<Cause, List<String>> indices = new LinkedHashMap<>();
    for (Curve curve : curves) {
      for (Cause cause : causes(curve, shown)) {
        indices.computeIfAbsent(cause, any -> new ArrayList<>()).add(curve.index().id());
      }
    }
    List<String> lines = new ArrayList<>();
    indices.forEach(
        (cause, ids) -> {
          String verb = ids.size() == 1 ? " is undefined" : " are undefined";
          String place = where(result, cause.positions());
          lines.addAll(Text.wrap(Text.list(ids) + verb + place + ": " + cause.reason() + ".", 2));
        });
    return lines;
  }

  private static List<Cause> causes(Curve curve, List<Integer> shown) {
    Map<String, List<Integer>> places = new LinkedHashMap<>();
    for (int position : shown) {
      curve
          .scores()
          .get(position)
          .reason()
          .ifPresent(why -> places.computeIfAbsent(why, any -> new ArrayList<>()).add(position));
    }
    return places.entrySet().stream()
        .map(e -> new Cause(e.getKey(), e.getValue().equals(shown) ? List.of() : e.getValue()))
        .toList();
  }

  private static String where(Result result, List<Integer> positions) {
    List<String> names = new ArrayList<>();
    positions.stream().limit(PLACES_SHOWN).forEach(at -> names.add(Answer.name(result, at)));
    if (positions.size() > PLACES_SHOWN) {
      names.add(positions.size() - PLACES_SHOWN + " more");
    }
    return names.isEmpty() ? "" : " for " + Text.list(names);
  }
}
