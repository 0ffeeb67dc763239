package clustervalidity.internal.table;

import clustervalidity.data.InvalidInputException;
import clustervalidity.internal.data.Limits;
import clustervalidity.internal.table.Column.Origin;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.converters.ArffLoader.ArffReader;

/** Reads dense and sparse ARFF with Weka's parser, one row at a time. No other class loads Weka. */
final class ArffFiles {
  private static final double ROUNDED_FROM = 0x1p53;
  private static final Pattern NUMBER =
      Pattern.compile("(?<![.\\d])-?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");

  private ArffFiles() {}

  static Table read(InputStream in, Source source) throws IOException {
    LineReader text = new LineReader(in, source);
    try {
      return read(new ArffReader(text, 0, false), text, source);
    } catch (InvalidInputException | CancellationException | ZipException | EOFException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      String reason = Source.reason(e).replaceFirst(",? line \\d+$", "");
      throw source.lineError(text.line(), "is not valid ARFF (" + reason + "); correct it");
    }
  }

  private static Table read(ArffReader reader, LineReader text, Source source) throws IOException {
    Instances header = reader.getStructure();
    Limits.checkTable(1, header.numAttributes());
    Grid grid = new Grid(header.numAttributes(), source);
    LineNumbers lines = new LineNumbers(grid::allocating);
    boolean weighted = false;
    for (Instance row = reader.readInstance(header);
        row != null;
        row = reader.readInstance(header)) {
      lines.add(grid.rows(), text.line());
      weighted |= row.weight() != 1;
      addRow(header, row.toDoubleArray(), text.text(), grid);
    }
    Columns.checkRows(grid, source);
    if (weighted) {
      source.note("gives its rows weights, which are ignored: every row counts once");
    }
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < grid.width(); j++) {
      Attribute attribute = header.attribute(j);
      Origin origin = attribute.type() == Attribute.NUMERIC ? Origin.NAMED : Origin.NOMINAL;
      String name = Encodings.clean(attribute.name());
      columns.add(new Column(name, origin, grid, j, lines, Census.of(grid, j), DecimalMark.POINT));
    }
    return new Table(source, columns);
  }

  private static void addRow(Instances header, double[] values, String line, Grid grid) {
    Matcher numbers = null;
    for (int j = 0; j < values.length; j++) {
      double value = values[j];
      if (Double.isNaN(value)) {
        grid.addEmpty();
      } else if (header.attribute(j).type() != Attribute.NUMERIC || Double.isInfinite(value)) {
        addText(text(header.attribute(j), value), grid);
      } else if (Math.abs(value) < ROUNDED_FROM) {
        grid.addNumber(value, Form.UNMARKED, Grid.ANY_DECIMALS);
      } else {
        numbers = numbers == null ? NUMBER.matcher(line) : numbers;
        addText(spelling(value, numbers), grid);
      }
    }
  }

  /** Weka rounds to doubles, which would merge 64-bit labels, so the line gives their digits. */
  private static String spelling(double value, Matcher numbers) {
    while (numbers.find()) {
      if (Double.parseDouble(numbers.group()) == value) {
        return numbers.group();
      }
    }
    return Double.toString(value);
  }

  private static void addText(String text, Grid grid) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    grid.addText(bytes, 0, bytes.length);
  }

  private static String text(Attribute attribute, double value) {
    return switch (attribute.type()) {
      case Attribute.NUMERIC -> Double.toString(value);
      case Attribute.DATE -> attribute.formatDate(value);
      case Attribute.RELATIONAL -> attribute.relation((int) value).toString();
      default -> attribute.value((int) value);
    };
  }
}
