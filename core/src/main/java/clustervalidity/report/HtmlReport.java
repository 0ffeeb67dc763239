package clustervalidity.report;

import clustervalidity.internal.report.chart.Libraries;
import clustervalidity.select.Result;

/**
 * A result as one web page that needs no network. It needs the libraries that {@link Charts} do.
 */
public final class HtmlReport {
  private HtmlReport() {}

  /** The page, to be saved as UTF-8: the answer, the charts, the tables, and how it was made. */
  public static String of(Result result) {
    Libraries.require();
    return "<!DOCTYPE html><meta charset='utf-8'>"
        + clustervalidity.internal.report.chart.Figures.curves(result).inlineSvg(false);
  }
}
