package clustervalidity.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;

/** Puts cells into a grid: numbers in the common spellings as doubles, and the rest as text. */
final class CellParser {
  /** Whole numbers of this many digits are exact as doubles. Longer ones may be labels. */
  static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private CellParser() {}

  static void add(byte[] bytes, int from, int to, Grid grid) {
    if (from == to) {
      grid.addEmpty();
    } else if (!addNumber(bytes, from, to, grid)) {
      grid.addText(bytes, from, to);
    }
  }

  private static boolean addNumber(byte[] bytes, int from, int to, Grid grid) {
    boolean negative = bytes[from] == '-';
    int start = negative || bytes[from] == '+' ? from + 1 : from;
    long digits = 0;
    int mark = -1;
    int at = start;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (mark < 0 && (bytes[at] == '.' || bytes[at] == ',')) {
        mark = at;
      } else {
        break;
      }
    }
    int whole = (mark < 0 ? at : mark) - start;
    // Codes such as 007, +1 and 12E3 must keep their spelling.
    if (whole > EXACT_DIGITS || (whole > 1 && bytes[start] == '0')) {
      return false;
    }
    if (mark < 0) {
      if (at < to || whole == 0 || bytes[from] == '+') {
        return false;
      }
      grid.addNumber(negative ? -(double) digits : (double) digits, Form.UNMARKED, 0);
      return true;
    }
    int decimals = at - mark - 1;
    if (decimals == 0 || (at < to && !isExponent(bytes, at, to))) {
      return false;
    }
    // Both operands are exact, so the quotient is correctly rounded.
    double value =
        at == to && whole + decimals <= EXACT_DIGITS
            ? digits / POWERS_OF_TEN[decimals]
            : parse(bytes, start, mark, to);
    if (Double.isInfinite(value)) {
      return false;
    }
    boolean mayGroup = decimals == 3 && at == to && whole >= 1 && whole <= 3 && bytes[start] != '0';
    grid.addNumber(
        negative ? -value : value,
        Form.of(bytes[mark] == ',', mayGroup),
        at == to ? decimals : Grid.ANY_DECIMALS);
    return true;
  }

  private static boolean isExponent(byte[] bytes, int at, int to) {
    if (bytes[at] != 'e' && bytes[at] != 'E') {
      return false;
    }
    int first = at + 1 < to && (bytes[at + 1] == '-' || bytes[at + 1] == '+') ? at + 2 : at + 1;
    for (int i = first; i < to; i++) {
      if (bytes[i] < '0' || bytes[i] > '9') {
        return false;
      }
    }
    return first < to;
  }

  private static double parse(byte[] bytes, int from, int mark, int to) {
    if (bytes[mark] == '.') {
      return JavaDoubleParser.parseDouble(bytes, from, to - from);
    }
    byte[] pointed = Arrays.copyOfRange(bytes, from, to);
    pointed[mark - from] = '.';
    return JavaDoubleParser.parseDouble(pointed);
  }
}
