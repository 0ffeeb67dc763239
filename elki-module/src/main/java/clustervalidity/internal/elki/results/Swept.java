package clustervalidity.internal.elki.results;

import clustervalidity.data.Partition;
import clustervalidity.internal.elki.options.Measure;
import clustervalidity.internal.report.Answer;
import clustervalidity.select.Candidate;
import clustervalidity.select.Curve;
import clustervalidity.select.Result;
import elki.data.Clustering;
import elki.logging.Logging;
import elki.logging.statistics.DoubleStatistic;
import elki.logging.statistics.LongStatistic;
import java.util.ArrayList;
import java.util.List;

/**
 * What ChooseK found.
 *
 * @param runs every partition that it made, those beyond the ends of the range too
 */
public record Swept(Result result, List<Partition> runs, Measure measure) {
  private static final String KEY = "elki.clustering.validity.ChooseK.";

  /** The partitions of the result, and the neighbours that some indices need. */
  List<Partition> withNeighbours() {
    List<Partition> partitions = new ArrayList<>(result.data().orElseThrow().partitions());
    for (int k : new int[] {from() - 1, to() + 1}) {
      runs.stream().filter(run -> k > 1 && run.k() == k).findFirst().ifPresent(partitions::add);
    }
    return partitions;
  }

  int from() {
    return result.ks().get(0);
  }

  int to() {
    return result.ks().get(result.ks().size() - 1);
  }

  /** Hangs the recommendation and the curves under the winner, and logs them. */
  public void present(Clustering<?> winner, Logging log) {
    Panels.recommendation(result).attachTo(winner);
    Plots.addCurves(winner, result.indices(), result.ks());
    log.verbose("ChooseK: " + Answer.of(result));
    result.notes().forEach(note -> log.warning("ChooseK: " + note));
    if (log.isStatistics()) {
      logStatistics(log);
    }
  }

  private void logStatistics(Logging log) {
    log.statistics(new LongStatistic(KEY + "k", result.recommended().get(0).k()));
    for (Candidate candidate : result.recommended()) {
      candidate
          .support()
          .ifPresent(
              s -> log.statistics(new DoubleStatistic(KEY + "support.k" + candidate.k(), s)));
    }
    for (Curve curve : result.indices()) {
      for (int at = 0; at < result.ks().size(); at++) {
        String key = KEY + curve.index().id() + ".k" + result.ks().get(at);
        Statistics.log(log, key, curve.scores().get(at));
      }
    }
  }
}
