package clustervalidity.internal.report.chart;

import clustervalidity.internal.report.Numbers;
import clustervalidity.internal.study.ErrorMap;
import clustervalidity.internal.study.Standing;
import java.awt.geom.Point2D;
import java.util.List;

/** The ideal index and then a study's ranking, as named points. */
record Nodes(List<Standing> ranking) {
  int count() {
    return ranking.size() + 1;
  }

  String name(int node) {
    return node == 0 ? ErrorMap.BEST : ranking.get(node - 1).id();
  }

  /** The better indices lie on top, and are the first to be named. */
  void draw(Canvas canvas, List<Point2D> places, Labeller labeller) {
    places.forEach(place -> labeller.avoid(place, 5));
    for (int node = 0; node < count(); node++) {
      Type type = node > 0 && ranking.get(node - 1).isIndex() ? Type.SMALL : Type.SMALL_BOLD;
      labeller.beside(name(node), places.get(node), 130, type, Grade.of(name(node), ranking).ink());
    }
    for (int node = count() - 1; node >= 0; node--) {
      Point2D at = places.get(node);
      String tip = name(node) + ": DS " + Numbers.fixed(node == 0 ? 0 : ranking.get(node - 1).ds(), 2);
      Grade.of(name(node), ranking).draw(canvas, at.getX(), at.getY());
      canvas.tip(at.getX(), at.getY(), 6, () -> tip);
    }
  }
}
