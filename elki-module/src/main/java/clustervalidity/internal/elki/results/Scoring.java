package clustervalidity.internal.elki.results;

import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.index.Index;
import clustervalidity.index.Rule;
import clustervalidity.internal.elki.data.Partitions;
import clustervalidity.internal.elki.options.ProgressLog;
import clustervalidity.select.Curve;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import elki.data.Clustering;
import elki.database.Database;
import elki.logging.Logging;
import elki.logging.statistics.StringStatistic;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the two evaluators share: finding the clusterings, and showing their scores. */
public abstract class Scoring {
  final Logging log;
  private final String title;
  private final String key;

  Scoring(Logging log, String kind) {
    this.log = log;
    title = kind + " indices";
    key = "elki.evaluation.clustering.validity." + kind + "ClusterEvaluation.";
  }

  /** Scores every clustering in a tree of results. */
  public final void process(Object root) {
    Assessments.under(root, log)
        .forEach(
            (assessment, clusterings) ->
                evaluate(assessment, clusterings, Assessments.database(root)));
  }

  /** Bad input is a warning here, since throwing would lose the clustering too. */
  final void evaluate(Assessment assessment, List<Clustering<?>> clusterings, Database database) {
    assessment.markEvaluated();
    try (ProgressLog progress = new ProgressLog(log)) {
      score(assessment, clusterings, database, progress);
    } catch (InvalidInputException e) {
      String message = title.toLowerCase(Locale.ROOT) + " were left out: " + e.getMessage();
      log.warning("The " + message);
      assessment.note("the " + message);
      clusterings.forEach(
          clustering -> new Panel(title).text("The " + message).attachTo(clustering));
    }
  }

  abstract void score(
      Assessment assessment,
      List<Clustering<?>> clusterings,
      Database database,
      ProgressLog progress);

  /** The validator for scores alone: with one index to decide, no recommendation is worked out. */
  static Validator scoresOnly(Validator validator, List<Index> indices) {
    Validator chosen = validator.indices(indices);
    return indices.stream()
        .filter(index -> index.rule() != Rule.NONE)
        .findFirst()
        .map(chosen::decideBy)
        .orElse(chosen);
  }

  static Partition partition(Clustering<?> clustering) {
    return Assessment.entry(clustering).orElseThrow().partition;
  }

  /** The partition's position in the result, or −1 for ChooseK's answer of one cluster. */
  static int position(Result result, Partition partition) {
    return result.data().orElseThrow().partitions().indexOf(partition);
  }

  /** Shows the scores at a position as bars under the clustering, and logs them. */
  final void present(Clustering<?> clustering, List<String> basis, List<Curve> curves, int at) {
    List<String> headings =
        Stream.concat(Stream.of(Partitions.name(clustering)), basis.stream()).toList();
    Panels.scores(title, headings, curves, at).forEach(panel -> panel.attachTo(clustering));
    if (log.isStatistics()) {
      log.statistics(new StringStatistic(key + "clustering", Partitions.name(clustering)));
      curves.forEach(
          curve -> Statistics.log(log, key + curve.index().id(), curve.scores().get(at)));
    }
  }
}
