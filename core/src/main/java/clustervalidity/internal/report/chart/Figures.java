package clustervalidity.internal.report.chart;

import clustervalidity.select.Result;
import java.util.List;

/** The charts of a result. */
public final class Figures {
  private Figures() {}

  public static Figure curves(Result result) {
    return CurveGrid.of(result);
  }

  public static List<Figure> all(Result result) {
    return List.of(curves(result));
  }
}
