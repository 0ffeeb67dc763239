package clustervalidity.internal.report.chart;

import clustervalidity.internal.report.chart.Canvas.Align;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.data.Range;

/** A linear scale with round ticks, whose labels never touch. */
final class Axis {
  private final Range range;
  private final boolean whole;
  private final DoubleFunction<String> label;

  private Axis(Range range, boolean whole, DoubleFunction<String> label) {
    this.range = range;
    this.whole = whole;
    this.label = label;
  }

  static Axis between(double low, double high) {
    return new Axis(new Range(low, high), false, Axis::number);
  }

  /** Holds the values, with a share of their span to spare at each end. */
  static Axis around(DoubleSummaryStatistics values, double spare) {
    Range range = new Range(values.getMin(), values.getMax());
    double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    // Differences that are only rounding should look flat.
    if (range.getLength() <= 1e-9 * size) {
      double half = size == 0 ? 1 : size / 10;
      return between(values.getMin() - half, values.getMax() + half);
    }
    return new Axis(Range.expand(range, spare, spare), false, Axis::number);
  }

  /** Has ticks only at whole numbers. */
  static Axis counting(double low, double high, DoubleFunction<String> label) {
    return new Axis(new Range(low, high), true, label);
  }

  double length() {
    return range.getLength();
  }

  /** The same middle, with another length. */
  Axis withLength(double length) {
    return between(range.getCentralValue() - length / 2, range.getCentralValue() + length / 2);
  }

  double x(double value, Rectangle2D plot) {
    return plot.getX() + share(value) * plot.getWidth();
  }

  double y(double value, Rectangle2D plot) {
    return plot.getMaxY() - share(value) * plot.getHeight();
  }

  private double share(double value) {
    return (value - range.getLowerBound()) / range.getLength();
  }

  /** The room that the labels take to the left of a plot of this height. */
  double leftMargin(double height) {
    return Type.SMALL.widest(labels(verticalTicks(height))) + 7;
  }

  /** The labels to the left of a plot, and their grid lines. */
  void drawLeft(Canvas canvas, Rectangle2D plot) {
    Path2D grid = new Path2D.Double();
    for (double tick : verticalTicks(plot.getHeight())) {
      double y = y(tick, plot);
      Marks.segment(grid, plot.getX(), y, plot.getMaxX(), y);
      canvas.text(label.apply(tick), plot.getX() - 5, y, Align.END, Type.SMALL, Palette.MUTED);
    }
    canvas.stroke(grid, Palette.GRID, 1);
  }

  /** The line, ticks and labels below a plot. They take 20 pixels. */
  void drawBottom(Canvas canvas, Rectangle2D plot) {
    Path2D line = new Path2D.Double();
    double y = plot.getMaxY();
    Marks.segment(line, plot.getX(), y, plot.getMaxX(), y);
    for (double tick : horizontalTicks(plot.getWidth())) {
      double x = x(tick, plot);
      String text = label.apply(tick);
      if (x + Type.SMALL.width(text) / 2 <= plot.getMaxX() + 10) {
        Marks.segment(line, x, y, x, y + 3);
        canvas.text(text, x, y + 12, Align.MIDDLE, Type.SMALL, Palette.MUTED);
      }
    }
    canvas.stroke(line, Palette.GREY, 1);
  }

  private List<Double> verticalTicks(double height) {
    return ticks(Math.min(44, height / 5) / height);
  }

  /** The closest ticks whose labels have room in a width. */
  List<Double> horizontalTicks(double width) {
    for (double room = whole ? 14 : 44; ; room += 4) {
      List<Double> ticks = ticks(room / width);
      if (ticks.size() < 2
          || (ticks.get(1) - ticks.get(0)) / length() * width
              >= Type.SMALL.widest(labels(ticks)) + 8) {
        return ticks;
      }
    }
  }

  private List<Double> ticks(double leastShare) {
    double least = leastShare * length();
    // The library's units stop short of the extremes of a double, so ask within one decade.
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double unit = new NumberTickUnitSource().getCeilingTickUnit(least / decade).getSize() * decade;
    double step = whole ? Math.max(1, Math.rint(unit)) : unit;
    if (!(step > 0 && Double.isFinite(step))) {
      return List.of();
    }
    return LongStream.rangeClosed(
            (long) Math.ceil(range.getLowerBound() / step - 1e-9),
            (long) Math.floor(range.getUpperBound() / step + 1e-9))
        .mapToObj(i -> i * step)
        .toList();
  }

  private List<String> labels(List<Double> ticks) {
    return ticks.stream().map(label::apply).toList();
  }

  /** As short as a round number can be written. */
  static String number(double value) {
    BigDecimal round =
        BigDecimal.valueOf(value)
            .round(new MathContext(12, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = round.precision() - round.scale() - 1;
    String text =
        value == 0 || (exponent >= -4 && exponent < 5)
            ? round.toPlainString()
            : round.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    return text.replace('-', '−');
  }
}
