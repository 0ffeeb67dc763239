package clustervalidity.internal.table;

import clustervalidity.internal.data.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a file's title, header and units from its data: they have words where data has numbers. */
final class LayoutFinder {
  private static final int NONE = -1;
  private static final int LONGEST_UNIT = 12;

  private final List<Row> head;
  private final List<Row> rows;
  private final Dialect dialect;
  private final Source source;
  private final int width;
  private final BitSet used = new BitSet();
  private final BitSet numeric = new BitSet();

  private LayoutFinder(List<Row> head, List<Row> rows, Dialect dialect, Source source) {
    this.head = head;
    this.rows = rows;
    this.dialect = dialect;
    this.source = source;
    width =
        dialect.isSheet()
            ? rows.stream().mapToInt(Row::size).max().orElse(0)
            : Head.commonWidth(rows);
    classifyColumns();
  }

  static Layout find(List<Row> head, Dialect dialect, Source source) {
    List<Row> rows = dialect.isSheet() ? head : Head.withoutComments(head);
    if (rows.isEmpty()) {
      throw source.error("is empty; give a table with a row for each object");
    }
    return new LayoutFinder(head, rows, dialect, source).find();
  }

  /** Goes by the later rows, which are below any title. */
  private void classifyColumns() {
    List<Row> fitting = rows.stream().filter(this::fits).toList();
    int[] lead = new int[width];
    for (Row row : fitting.subList(fitting.size() / 2, fitting.size())) {
      for (int j = 0; j < width; j++) {
        if (Head.isNumber(row, j)) {
          lead[j]++;
          numeric.set(j);
        } else if (Head.isWord(row, j)) {
          lead[j]--;
        }
        used.set(j, used.get(j) || !row.isEmpty(j));
      }
    }
    for (int j = 0; j < width; j++) {
      numeric.set(j, numeric.get(j) && lead[j] >= 0);
    }
  }

  private Layout find() {
    int data = firstData();
    Boolean told = source.options().header();
    int header = headerAbove(data);
    if (Boolean.FALSE.equals(told)) {
      return headerless(header != NONE && fits(rows.get(header)) ? header : firstBelowTitle(data));
    }
    if (header != NONE) {
      return headed(header);
    }
    int first = firstBelowTitle(data);
    Row comment = commentedHeader(rows.get(first));
    if (comment != null) {
      return layout(commentedNames(comment), comment.line() + 1, first);
    }
    if (told != null) {
      return headed(first);
    }
    if (NumberHeaders.startsWithOne(rows.subList(first, rows.size()))) {
      source.note(
          "has numbers in line "
              + rows.get(first).line()
              + " that were taken as column names; if they are data, give --header no");
      return headed(first);
    }
    source.note("has no header, so its columns are x1, x2, ...; if it has one, give --header yes");
    return headerless(first);
  }

  /** The first row that is surely data, or the number of rows if there is none. */
  private int firstData() {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (fits(row) && (numeric.isEmpty() ? recurs(i) : hasDataNumbers(row) && !isDetail(i))) {
        return i;
      }
    }
    return rows.size();
  }

  private boolean hasDataNumbers(Row row) {
    int lead = 0;
    for (int j = numeric.nextSetBit(0); j >= 0; j = numeric.nextSetBit(j + 1)) {
      lead += Head.isNumber(row, j) ? 1 : Head.isWord(row, j) ? -1 : 0;
    }
    return lead > 0;
  }

  /** Whether a word of the row occurs again in its column, as labels do and names do not. */
  private boolean recurs(int i) {
    Row row = rows.get(i);
    int[] words = IntStream.range(0, width).filter(j -> Head.isWord(row, j)).toArray();
    for (Row other : rows.subList(i + 1, rows.size())) {
      if (IntStream.of(words).anyMatch(j -> row.text(j).equals(other.text(j)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the row is a detail above the header, such as "Rows:;150;;". */
  private boolean isDetail(int i) {
    for (int k = i; k < rows.size(); k++) {
      Row row = rows.get(k);
      if (k > i && isNames(row) && (used.cardinality() > 2 || followsGap(k))) {
        return true;
      }
      if (row.filled() > 2 || NumberText.isNumber(row.firstText())) {
        return false;
      }
    }
    return false;
  }

  private int headerAbove(int data) {
    int best = NONE;
    boolean gap = false;
    for (int i = 0; i < data; i++) {
      gap |= followsGap(i);
      if (isNames(rows.get(i)) && !(width == 1 && recurs(i))) {
        if (best == NONE || (gap && !numeric.isEmpty()) || namesBetter(i, best)) {
          best = i;
        }
        gap = false;
        if (numeric.isEmpty() && !followsGap(i + 1)) {
          break;
        }
      }
    }
    return best == NONE && data > 0 && isMisfitHeader(rows.get(data - 1)) ? data - 1 : best;
  }

  /** A header has more different names than the group names above it or the units below. */
  private boolean namesBetter(int later, int earlier) {
    long lead = distinctNames(rows.get(later)) - distinctNames(rows.get(earlier));
    boolean wordsOfTitle = lead == 0 && dialect.separator() == Dialect.SPACES;
    boolean unnamedFirst = lead == 1 && rows.get(earlier).isEmpty(0);
    return numeric.isEmpty()
        || ((lead > 0 || wordsOfTitle) && !unnamedFirst && !isBracketed(rows.get(later)));
  }

  private static long distinctNames(Row row) {
    return cells(row).stream().filter(name -> !name.isEmpty()).distinct().count();
  }

  /** Whether the row could be the header. */
  private boolean isNames(Row row) {
    int shift = namesAllButFirst(row) ? 1 : 0;
    if (shift == 0 && !fits(row)) {
      return false;
    }
    int words = 0;
    int numbers = 0;
    for (int j = shift; j < width; j++) {
      if (numeric.get(j) || numeric.isEmpty()) {
        words += Head.isWord(row, j - shift) ? 1 : 0;
        numbers += Head.isNumber(row, j - shift) ? 1 : 0;
      }
    }
    boolean full = 2 * (row.filled() + shift) > used.cardinality();
    return words > 0 && words >= numbers && (full || (row.isEmpty(0) && used.get(0) && width == 2));
  }

  /** Whether the row is one cell short, above a first column of row names. */
  private boolean namesAllButFirst(Row row) {
    if (dialect.isSheet() || row.size() != width - 1 || fits(row)) {
      return false;
    }
    List<Row> below = rows.stream().filter(other -> other.line() > row.line()).toList();
    List<String> names = below.stream().map(other -> other.text(0)).toList();
    boolean counted =
        IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("" + (i + 1)));
    return !below.isEmpty()
        && below.get(0).size() == width
        && (hasDataNumbers(below.get(0)) || (numeric.isEmpty() && below.get(0).startsQuoted()))
        && names.stream().distinct().count() == names.size()
        && (counted || !numeric.get(0) || below.get(0).startsQuoted());
  }

  /** A header of the wrong width is an error to report, not a title to skip. */
  private boolean isMisfitHeader(Row row) {
    return dialect.separator() != Dialect.SPACES
        && !fits(row)
        && row.filled() > 1
        && !Head.hasNumber(row)
        && !followsGap(rows.indexOf(row) + 1);
  }

  private int firstBelowTitle(int data) {
    int first = 0;
    while (first < Math.min(data, rows.size() - 1) && isTitle(rows.get(first))) {
      first++;
    }
    return first;
  }

  private boolean isTitle(Row row) {
    return fits(row)
        ? row.filled() == 1 && used.cardinality() > 1 && numeric.get(0) && Head.isWord(row, 0)
        : !NumberText.isNumber(row.firstText()) && (numeric.get(0) || !hasDataNumbers(row));
  }

  private boolean isUnits(Row row) {
    if (!fits(row) || numeric.isEmpty() || Head.hasNumber(row)) {
      return false;
    }
    long units = numeric.stream().filter(j -> Head.isWord(row, j)).count();
    boolean brief = numeric.stream().allMatch(j -> row.text(j).length() <= LONGEST_UNIT);
    return units > 0 && (isBracketed(row) || (units > 1 && brief));
  }

  private static boolean isBracketed(Row row) {
    return cells(row).stream().allMatch(cell -> cell.matches("|\\(.*\\)|\\[.*]"));
  }

  /** The comment just above the data if it has a name for each column, as NumPy writes it. */
  private @Nullable Row commentedHeader(Row first) {
    int at = head.indexOf(first);
    Row row = at > 0 ? head.get(at - 1) : null;
    if (row == null || !row.hasCommentMark()) {
      return null;
    }
    List<String> names = commentedNames(row);
    boolean sentence = width == 1 && names.get(0).contains(" ");
    return names.size() == width && !sentence && !Head.hasNumber(row) && !isValue(row) ? row : null;
  }

  private static boolean isValue(Row row) {
    return Missing.amongNumbers(row.text(0)) || NumberText.isNumber(row.text(0).substring(1));
  }

  private List<String> commentedNames(Row row) {
    List<String> names = cells(row);
    String bare = names.get(0).replaceFirst("^[#%/]+\\s*", "");
    if (bare.isEmpty() && names.size() > width) {
      names.remove(0);
    } else if (!bare.isEmpty() && !names.get(0).startsWith("%")) {
      names.set(0, bare);
    }
    return names;
  }

  private Layout headed(int header) {
    Row row = rows.get(header);
    if (!Encodings.isUtf8(row.bytes(), 0, row.bytes().length)) {
      source.noteCodePage();
    }
    long firstLine = row.line() + 1;
    if (header + 2 < rows.size() && isUnits(rows.get(header + 1))) {
      Row units = rows.get(header + 1);
      source.note("has units in line " + units.line() + ", which was skipped: " + start(units));
      firstLine = units.line() + 1;
    }
    if (!namesAllButFirst(row)) {
      return layout(cells(row), firstLine, header);
    }
    noteTitle(header);
    List<String> names = cells(row);
    names.add(0, "");
    return new Layout(names, true, width, width, firstLine, !numeric.get(0));
  }

  private Layout headerless(int first) {
    return layout(List.of(), first == 0 ? 1 : rows.get(first - 1).line() + 1, first);
  }

  private Layout layout(List<String> names, long firstLine, int titleRows) {
    noteTitle(titleRows);
    int named = names.size();
    while (named > 0 && names.get(named - 1).isEmpty()) {
      named--;
    }
    int most = names.isEmpty() || dialect.isSheet() ? width : names.size();
    int least = dialect.isSheet() ? 0 : names.isEmpty() ? Math.max(1, used.length()) : named;
    return new Layout(names, false, most, least, firstLine, !numeric.get(0));
  }

  private void noteTitle(int titleRows) {
    if (titleRows > 0) {
      source.note(
          "has "
              + Words.count(titleRows, "line")
              + " above the table, skipped as a title: "
              + start(rows.get(0)));
    }
  }

  private static String start(Row row) {
    return Source.show(String.join(" ", cells(row)).strip());
  }

  /** Whether the row has the table's width, give or take empty cells at its end. */
  private boolean fits(Row row) {
    return dialect.isSheet()
        || row.size() == width
        || (row.extent() <= width && !used.isEmpty() && row.size() >= used.length());
  }

  private boolean followsGap(int i) {
    return i > 0 && i < rows.size() && rows.get(i).line() > rows.get(i - 1).line() + 1;
  }

  private static List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    for (int j = 0; j < row.size(); j++) {
      cells.add(row.text(j));
    }
    return cells;
  }
}
