package clustervalidity.internal.elki.results;

import clustervalidity.index.Score;
import clustervalidity.internal.elki.data.Rows;
import clustervalidity.select.Catalogue;
import clustervalidity.select.Curve;
import clustervalidity.select.Result;
import elki.data.Clustering;
import elki.database.datastore.DataStoreFactory;
import elki.database.datastore.DataStoreUtil;
import elki.database.datastore.WritableDoubleDataStore;
import elki.database.relation.DoubleRelation;
import elki.database.relation.MaterializedDoubleRelation;
import elki.evaluation.clustering.internal.Silhouette;
import elki.math.geometry.XYCurve;
import elki.result.Metadata;
import elki.result.ResultUtil;
import java.util.List;
import java.util.stream.IntStream;

/** Index curves and silhouette widths, as the result types that ELKI's window plots. */
final class Plots {
  /** With more indices than this only the defaults are plotted, or all would be thumbnails. */
  private static final int CURVES = 12;

  /** ELKI never finishes an axis whose steps are lost in rounding. */
  private static final double LEAST_RELATIVE_RANGE = 1e-6;

  private Plots() {}

  static void addCurves(Clustering<?> clustering, List<Curve> curves, List<Integer> ks) {
    curves.stream()
        .filter(curve -> curves.size() <= CURVES || Catalogue.defaults().contains(curve.index()))
        .map(curve -> plot(curve, ks))
        .filter(plot -> plot.size() > 1 && Double.isFinite(plot.getMaxy() - plot.getMiny()))
        .forEach(Metadata.hierarchyOf(clustering)::addChild);
  }

  private static XYCurve plot(Curve curve, List<Integer> ks) {
    String id = curve.index().id();
    XYCurve plot =
        new XYCurve(
            curve.best().isPresent() ? "k (" + id + " picks " + curve.best().getAsInt() + ")" : "k",
            id);
    Metadata.of(plot).setLongName(id + " over k");
    for (int at = 0; at < ks.size(); at++) {
      Score score = curve.scores().get(at);
      if (score.isDefined()) {
        plot.add(ks.get(at), score.value());
      }
    }
    double size = Math.abs(plot.getMaxy());
    if (plot.size() > 0 && plot.getMaxy() - plot.getMiny() <= LEAST_RELATIVE_RANGE * size) {
      double margin = size > 0 ? size / 10 : 1;
      plot.setAxes(
          plot.getMinx(), plot.getMiny() - margin, plot.getMaxx(), plot.getMaxy() + margin);
    }
    return plot;
  }

  /** Adds each row's width, unless another evaluator has. Ignored noise gets 0, as in ELKI. */
  static void addSilhouette(Clustering<?> clustering, Result.Data data, int at, Rows rows) {
    if (ResultUtil.<DoubleRelation>filterResults(clustering, DoubleRelation.class).stream()
        .anyMatch(relation -> Silhouette.SILHOUETTE_NAME.equals(relation.getLongName()))) {
      return;
    }
    double[] widths = data.silhouetteWidths(at, IntStream.range(0, rows.size()).toArray());
    WritableDoubleDataStore store =
        DataStoreUtil.makeDoubleStorage(rows.ids(), DataStoreFactory.HINT_DB, 0);
    for (int row = 0; row < widths.length; row++) {
      store.putDouble(rows.id(row), Double.isNaN(widths[row]) ? 0 : widths[row]);
    }
    Metadata.hierarchyOf(clustering)
        .addChild(new MaterializedDoubleRelation(Silhouette.SILHOUETTE_NAME, rows.ids(), store));
  }
}
