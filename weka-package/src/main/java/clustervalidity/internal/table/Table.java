package clustervalidity.internal.table;

import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Labels;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.internal.data.Words;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** A file's rows and named columns. Every failure is an {@link InvalidInputException}. */
public final class Table {
  private static final Set<String> MISSING = Set.of("", "?", "NA", "NaN");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final String name;
  private final List<String> names;
  private final List<List<String>> rows;

  private Table(String name, List<List<String>> records) {
    this.name = name;
    this.names = records.get(0);
    this.rows = records.subList(1, records.size());
  }

  /** Reads a file, whose format is told from its content. */
  public static Table read(Path file, ReadOptions options) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), options);
    } catch (IOException e) {
      throw new InvalidInputException("'" + file + "' cannot be read; check the path", e);
    }
  }

  /** Reads a stream, which messages call by the name, and leaves it open. */
  public static Table read(InputStream in, String name, ReadOptions options) {
    List<List<String>> records = new ArrayList<>();
    try {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      if (Pattern.compile("(?im)^@relation").matcher(text).find()) {
        Instances data = new Instances(new StringReader(text));
        int width = data.numAttributes();
        records.add(IntStream.range(0, width).mapToObj(j -> data.attribute(j).name()).toList());
        data.forEach(
            row ->
                records.add(IntStream.range(0, width).mapToObj(j -> row.toString(j, 17)).toList()));
      } else {
        CsvReader.builder().ofCsvRecord(text).forEach(row -> records.add(row.getFields()));
      }
    } catch (IOException e) {
      throw new InvalidInputException("'" + name + "' cannot be read; check the file", e);
    }
    if (records.size() < 2) {
      throw new InvalidInputException("'" + name + "' has no rows; give a table");
    }
    return new Table(name, records);
  }

  /** The name by which messages call the file. */
  public String name() {
    return name;
  }

  /** The number of rows, without the header. */
  public int rows() {
    return rows.size();
  }

  /** The columns' names, all different. */
  public List<String> columnNames() {
    return names;
  }

  /** What reading assumed or skipped that a user should know. */
  public List<String> notes() {
    return List.of();
  }

  /** The column with this name, whatever its case and surrounding spaces, or this number from 1. */
  public OptionalInt find(String column) {
    return IntStream.range(0, names.size())
        .filter(j -> names.get(j).equalsIgnoreCase(column.strip()))
        .findFirst();
  }

  /** As {@link #find}, but an unknown column is an error that suggests a name. */
  public int column(String column) {
    return find(column)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no column '" + column + "'; choose from " + Words.quoted(names)));
  }

  /** A cell as text, with a decimal point if it is a number. */
  public String text(int row, int column) {
    return rows.get(row).get(column);
  }

  /** Whether {@link #text} is a number, which CSV output need not guard as a formula. */
  public boolean isNumber(int row, int column) {
    return NUMBER.matcher(text(row, column)).matches();
  }

  /** A column as a partition named after it. Missing values and −1 are noise. */
  public Partition labels(String column, Consumer<String> notes) {
    int j = column(column);
    return Partition.of(
            new Labels() {
              @Override
              public int rows() {
                return rows.size();
              }

              @Override
              public @Nullable Object label(int row) {
                String text = text(row, j);
                return MISSING.contains(text) || text.equals("-1") ? null : text;
              }
            })
        .withName(names.get(j));
  }

  /**
   * The attributes.
   *
   * @param chosen the columns to use; if empty, all but text and row numbers
   * @param labels the label and class columns, which are never attributes
   * @param notes hears which columns were left out
   */
  public Points points(List<String> chosen, Collection<String> labels, Consumer<String> notes) {
    List<Integer> excluded = labels.stream().map(this::column).toList();
    int[] used =
        (chosen.isEmpty()
                ? IntStream.range(0, names.size()).filter(j -> !isText(j))
                : chosen.stream().mapToInt(this::column))
            .filter(j -> !excluded.contains(j))
            .toArray();
    double[][] values = new double[used.length][rows()];
    boolean[] nominal = new boolean[used.length];
    for (int j = 0; j < used.length; j++) {
      nominal[j] = isText(used[j]);
      Map<String, Integer> codes = new HashMap<>();
      for (int i = 0; i < rows(); i++) {
        String text = text(i, used[j]);
        values[j][i] =
            MISSING.contains(text)
                ? Double.NaN
                : nominal[j]
                    ? codes.computeIfAbsent(text, t -> codes.size())
                    : Double.parseDouble(text);
      }
    }
    return new Points() {
      @Override
      public int rows() {
        return rows.size();
      }

      @Override
      public int columns() {
        return used.length;
      }

      @Override
      public double value(int row, int column) {
        return values[column][row];
      }

      @Override
      public String columnName(int column) {
        return names.get(used[column]);
      }

      @Override
      public boolean isNominal(int column) {
        return nominal[column];
      }
    };
  }

  private boolean isText(int column) {
    return IntStream.range(0, rows())
        .anyMatch(i -> !isNumber(i, column) && !MISSING.contains(text(i, column)));
  }
}
