package clustervalidity.internal.table;

import clustervalidity.internal.data.Limits;
import clustervalidity.internal.table.Column.Origin;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Recognises a column that only numbers the rows. The less its name says so, the more its values
 * must, since a measurement can be whole, distinct and sorted too.
 */
final class RowNumbers {
  /** Below this, 1, 2, 3, ... under an ordinary name is as likely a measurement. */
  private static final int TELLING_ROWS = 10;

  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?i:(.*[ _.-])?id|id[ _.-].*|row[ _.]?(id|names?)|unnamed: 0(\\.\\d+)?|\\.\\.\\.1)"
              + "|.*\\p{Ll}I[dD]");
  private static final Pattern COUNTER =
      Pattern.compile(
          "(?i)#|№|index|idx|(row|case|obs|observation|record|sample|serial|instance|subject)?"
              + "[ _.]?(no|nr|num|number)?\\.?");
  private static final Pattern COORDINATE = Pattern.compile("[xyzt]\\d*|(?i:time)");

  private RowNumbers() {}

  /**
   * Whether a numeric column numbers the rows.
   *
   * @param first whether it is the table's first column
   * @param alone whether no other column could be an attribute
   */
  static boolean test(Column column, boolean first, boolean alone) {
    if (column.origin() == Origin.ROW_NAMES) {
      return true;
    }
    if (column.census().numbers() < column.rows()) {
      return false;
    }
    boolean named = column.origin() == Origin.NAMED;
    if (named ? matches(IDENTIFIER, column) : first && column.origin() == Origin.UNNAMED) {
      return isWhole(column) && (!named || areDistinct(column));
    }
    if (alone) {
      return false;
    }
    if (named && matches(COUNTER, column)) {
      return rises(column, Double.POSITIVE_INFINITY) && isWhole(column);
    }
    return (named ? !matches(COORDINATE, column) : first)
        && column.rows() >= TELLING_ROWS
        && (column.number(0) == 0 || column.number(0) == 1)
        && rises(column, 1)
        && isWhole(column);
  }

  private static boolean matches(Pattern pattern, Column column) {
    return pattern.matcher(column.name()).matches();
  }

  private static boolean isWhole(Column column) {
    for (int row = 0; row < column.rows(); row++) {
      double value = column.number(row);
      if (!Double.isFinite(value) || value != Math.rint(value)) {
        return false;
      }
    }
    return true;
  }

  private static boolean rises(Column column, double largestStep) {
    for (int row = 1; row < column.rows(); row++) {
      double step = column.number(row) - column.number(row - 1);
      if (!(step > 0 && step <= largestStep)) {
        return false;
      }
    }
    return true;
  }

  private static boolean areDistinct(Column column) {
    Limits.checkHeap((long) Double.BYTES * column.rows(), "column " + Source.show(column.name()));
    double[] values = new double[column.rows()];
    Arrays.setAll(values, column::number);
    Arrays.sort(values);
    for (int i = 1; i < values.length; i++) {
      // Past 2^53 different numbers share a double, and nothing is measured that finely.
      if (values[i] == values[i - 1] && Math.abs(values[i]) < 0x1p53) {
        return false;
      }
    }
    return true;
  }
}
