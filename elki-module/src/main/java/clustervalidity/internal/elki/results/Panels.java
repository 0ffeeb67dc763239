package clustervalidity.internal.elki.results;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import clustervalidity.index.Family;
import clustervalidity.index.Rule;
import clustervalidity.index.Score;
import clustervalidity.internal.data.Words;
import clustervalidity.select.Candidate;
import clustervalidity.select.Curve;
import clustervalidity.select.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays out scores and the recommendation as panels of bars. */
final class Panels {
  /** More bars than this are too small to read, so each family then gets a panel. */
  private static final int BARS = 16;

  private static final int CANDIDATES = 5;

  private Panels() {}

  static Panel recommendation(Result result) {
    Candidate first = result.recommended().get(0);
    List<Candidate> shown = result.recommended().stream().limit(CANDIDATES).toList();
    Panel panel = new Panel("Recommended k");
    panel.text(first.k() == 1 ? "No evidence of clusters: k = 1" : "Recommended: k = " + first.k());
    if (first.support().isPresent()) {
      panel.text("Chance of being right");
      shown.forEach(c -> panel.bar("k = " + c.k(), c.support().orElse(0), 0, 1, false));
    } else if (shown.size() > 1) {
      panel.text(
          "Next: k = "
              + String.join(
                  ", ", shown.stream().skip(1).map(c -> Integer.toString(c.k())).toList()));
    }
    if (!first.carriedBy().isEmpty()) {
      panel.text("Carried by " + String.join(", ", first.carriedBy()));
    }
    result.notes().forEach(note -> panel.text("Note: " + note));
    return panel;
  }

  /** The scores of the partition at a position of the curves. */
  static List<Panel> scores(String name, String heading, List<Curve> curves, int at) {
    if (curves.size() <= BARS) {
      return List.of(fill(new Panel(name).text(heading), curves, at));
    }
    Map<Family, List<Curve>> families =
        curves.stream().collect(groupingBy(c -> c.index().family(), LinkedHashMap::new, toList()));
    return families.entrySet().stream()
        .map(
            family -> {
              String title = family.getKey().title();
              Panel panel = new Panel(name + " - " + title).text(heading).text(title);
              return fill(panel, family.getValue(), at);
            })
        .toList();
  }

  private static Panel fill(Panel panel, List<Curve> curves, int at) {
    curves.stream()
        .filter(curve -> curve.scores().get(at).isDefined())
        .collect(groupingBy(curve -> direction(curve.index().rule()), LinkedHashMap::new, toList()))
        .forEach(
            (direction, group) -> {
              panel.text(direction);
              group.forEach(curve -> panel.bar(curve.index(), curve.scores().get(at).value()));
            });
    List<String> estimates =
        curves.stream()
            .filter(curve -> isEstimate(curve.scores().get(at)))
            .map(curve -> curve.index().id())
            .toList();
    if (!estimates.isEmpty()) {
      panel.text("Estimated: " + Words.quoted(estimates));
    }
    curves.stream()
        .filter(curve -> !curve.scores().get(at).isDefined())
        .collect(
            groupingBy(
                curve -> curve.scores().get(at).reason().orElseThrow(),
                LinkedHashMap::new,
                mapping(curve -> curve.index().id(), toList())))
        .forEach(
            (reason, ids) -> panel.text("Undefined: " + Words.quoted(ids) + " (" + reason + ")"));
    return panel;
  }

  private static boolean isEstimate(Score score) {
    return score.standardError().isPresent();
  }

  private static String direction(Rule rule) {
    return switch (rule) {
      case MAX, FIRST_MAX, NONE, ONE_STANDARD_ERROR -> "Higher is better";
      case MIN, FIRST_MIN -> "Lower is better";
      case MAX_RATIO, AT_MOST_TEN -> "To be read over k";
    };
  }
}
