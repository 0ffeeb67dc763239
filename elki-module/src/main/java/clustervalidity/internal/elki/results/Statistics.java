package clustervalidity.internal.elki.results;

import clustervalidity.index.Score;
import elki.logging.Logging;
import elki.logging.statistics.DoubleStatistic;
import elki.logging.statistics.StringStatistic;

/** Writes scores to ELKI's statistics log. A key for a number never has anything else. */
final class Statistics {
  private Statistics() {}

  static void log(Logging log, String key, Score score) {
    if (!score.isDefined()) {
      log.statistics(new StringStatistic(key + ".undefined", score.reason().orElseThrow()));
      return;
    }
    log.statistics(new DoubleStatistic(key, score.value()));
    score
        .standardError()
        .ifPresent(error -> log.statistics(new DoubleStatistic(key + ".standard-error", error)));
  }
}
