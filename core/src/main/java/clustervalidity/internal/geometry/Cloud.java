package clustervalidity.internal.geometry;

import clustervalidity.data.Distance;
import clustervalidity.data.Space;
import clustervalidity.internal.data.Matrix;

/** The rows of a space that take part: all of them, or all but the ignored noise. */
public final class Cloud {
  private final Space space;
  private final int[] spaceRows;
  private final Matrix matrix;
  private final Lazy<Totals> totals;

  Cloud(Space space, int[] spaceRows) {
    this.space = space;
    this.spaceRows = spaceRows;
    Matrix all = Matrix.of(space.points());
    Matrix kept = spaceRows.length == all.rows() ? all : all.select(spaceRows);
    this.matrix = kept;
    this.totals = new Lazy<>(() -> new Totals(kept));
  }

  public int rows() {
    return spaceRows.length;
  }

  public Matrix matrix() {
    return matrix;
  }

  public Distance metric() {
    return space.distance();
  }

  public boolean isEuclidean() {
    return metric().equals(Distance.EUCLIDEAN);
  }

  /** The distance between two of these rows. For many at once, a {@link Tile} is far faster. */
  public double distance(int row, int other) {
    return space.distance(spaceRows[row], spaceRows[other]);
  }

  Totals totals() {
    return totals.get();
  }
}
