package clustervalidity.internal.report.chart;

import clustervalidity.index.Score;

final class Tips {
  private Tips() {}

  static String score(Score score) {
    return score.toString();
  }
}
