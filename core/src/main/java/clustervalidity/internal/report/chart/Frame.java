package clustervalidity.internal.report.chart;

import clustervalidity.internal.report.chart.Canvas.Align;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** A plot's place on the canvas, and its two scales. */
record Frame(Rectangle2D plot, Axis horizontal, Axis vertical) {
  /** The room for tick labels and a title below a plot. */
  static final double BOTTOM = 38;

  private static final double TITLE = 18;

  /** Draws titled axes around some points; with {@code equal}, a unit is as long on both. */
  static Frame around(
      Canvas canvas, Rectangle2D area, Coordinate across, Coordinate up, boolean equal) {
    Axis x = Axis.around(Arrays.stream(across.values()).summaryStatistics(), 0.06);
    Axis y = Axis.around(Arrays.stream(up.values()).summaryStatistics(), 0.06);
    Rectangle2D plot = Canvas.inset(area, 6, 12, BOTTOM, TITLE);
    plot = Canvas.inset(plot, 0, 0, 0, Math.max(30, y.leftMargin(plot.getHeight()) + 6));
    if (equal) {
      double unit = Math.max(x.length() / plot.getWidth(), y.length() / plot.getHeight());
      x = x.withLength(unit * plot.getWidth());
      y = y.withLength(unit * plot.getHeight());
    }
    Frame frame = new Frame(plot, x, y);
    if (up.ticks()) {
      y.drawLeft(canvas, plot);
    }
    canvas.upright(
        Type.LABEL.fit(up.title(), plot.getHeight()),
        area.getX() + 8,
        plot.getCenterY(),
        Align.MIDDLE,
        Type.LABEL,
        Palette.INK);
    drawBottom(canvas, plot, x, across.title());
    return frame;
  }

  /** What one axis shows. */
  @SuppressWarnings("ArrayRecordComponent")
  record Coordinate(String title, double[] values, boolean ticks) {}

  static void drawBottom(Canvas canvas, Rectangle2D plot, Axis axis, String title) {
    axis.drawBottom(canvas, plot);
    canvas.text(
        Type.LABEL.fit(title, plot.getWidth()),
        plot.getCenterX(),
        plot.getMaxY() + 29,
        Align.MIDDLE,
        Type.LABEL,
        Palette.INK);
  }

  double x(double value) {
    return horizontal.x(value, plot);
  }

  double y(double value) {
    return vertical.y(value, plot);
  }

  /** A strip of the plot's full height. */
  Rectangle2D band(double value, double width) {
    return Canvas.box(x(value) - width / 2, plot.getY(), width, plot.getHeight());
  }
}
