package clustervalidity.internal.elki.results;

import clustervalidity.data.InvalidInputException;
import clustervalidity.internal.elki.data.Classes;
import clustervalidity.internal.elki.data.Dataset;
import clustervalidity.select.Result;
import elki.clustering.trivial.ReferenceClustering;
import elki.data.Clustering;
import elki.database.Database;
import elki.logging.Logging;
import elki.result.Metadata;
import elki.result.ResultUtil;
import elki.utilities.exceptions.AbortException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the clusterings in a tree of results, and sorts them into assessments. */
public final class Assessments {
  /** Marks a clustering that cannot be scored, so that the user is told once. */
  private static final class Refusal {
    final String reason;

    Refusal(String reason) {
      this.reason = reason;
    }
  }

  private Assessments() {}

  /** Each sweep has an assessment, and the clusterings that have none yet share a new one. */
  static Map<Assessment, List<Clustering<?>>> under(Object root, Logging log) {
    Map<Assessment, List<Clustering<?>>> found = new LinkedHashMap<>();
    Assessment fresh = null;
    for (Clustering<?> clustering : clusterings(root)) {
      if (Assessment.of(clustering).isEmpty() && refusals(clustering).isEmpty()) {
        fresh = fresh != null ? fresh : new Assessment(Dataset.of(database(root)), null);
        admit(clustering, fresh, log);
      }
      Assessment.of(clustering)
          .ifPresent(own -> found.computeIfAbsent(own, key -> new ArrayList<>()).add(clustering));
    }
    return found;
  }

  /** A by-label clustering that turns up after the run is ELKI's own aid, not the user's. */
  private static List<Clustering<?>> clusterings(Object root) {
    return root instanceof ReferenceClustering
        ? List.of()
        : List.copyOf(Clustering.getClusteringResults(root));
  }

  private static void admit(Clustering<?> clustering, Assessment assessment, Logging log) {
    try {
      assessment.add(clustering);
    } catch (InvalidInputException e) {
      String reason = String.valueOf(e.getMessage());
      log.warning("Not evaluated: " + reason);
      assessment.note("not evaluated: " + reason);
      Metadata.hierarchyOf(clustering).addChild(new Refusal(reason));
      new Panel("Cluster validity").text("Not evaluated: " + reason).attachTo(clustering);
    }
  }

  private static List<Refusal> refusals(Object root) {
    return ResultUtil.filterResults(root, Refusal.class);
  }

  static Database database(Object result) {
    Database database = ResultUtil.findDatabase(result);
    if (database == null) {
      throw new AbortException(
          "the clustering belongs to no database; attach it with ResultUtil.addChildResult");
    }
    return database;
  }

  /**
   * The results to report: each sweep, then the other clusterings. What neither evaluator has seen
   * is first scored with their defaults.
   *
   * @throws AbortException with the reason, if there is none
   */
  public static List<Result> results(Object root, Logging log) {
    Map<Assessment, List<Clustering<?>>> found = under(root, log);
    found.forEach(
        (assessment, clusterings) -> {
          if (!assessment.isEvaluated()) {
            Database database = database(root);
            InternalScoring.defaults(log).evaluate(assessment, clusterings, database);
            if (Classes.exist(database)) {
              ExternalScoring.defaults(log).evaluate(assessment, clusterings, database);
            }
          }
        });
    List<Result> results =
        found.keySet().stream()
            .sorted(Comparator.comparing(assessment -> assessment.swept().isEmpty()))
            .flatMap(assessment -> assessment.result().stream())
            .toList();
    if (results.isEmpty()) {
      throw new AbortException(
          "there is nothing to report: "
              + Stream.concat(
                      refusals(root).stream().map(refusal -> refusal.reason),
                      found.keySet().stream().flatMap(assessment -> assessment.notes().stream()))
                  .findFirst()
                  .orElse("no algorithm gave a clustering; name one that does with -algorithm"));
    }
    return results;
  }
}
