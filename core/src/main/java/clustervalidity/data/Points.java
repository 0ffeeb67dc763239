package clustervalidity.data;

/** A table of rows by attributes, which a host can implement over its own storage. */
public interface Points {
  /** The number of rows. */
  int rows();

  /** The number of attributes. */
  int columns();

  /** One entry; NaN marks a missing value. */
  double value(int row, int column);

  /** The attribute's name in reports and messages. */
  default String columnName(int column) {
    return "x" + (column + 1);
  }

  /** Whether the values are category codes, to be encoded so that a mismatch counts 1. */
  default boolean isNominal(int column) {
    return false;
  }

  /** A view of the rows, which must all have the same length. */
  static Points of(double[][] rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    for (int i = 1; i < rows.length; i++) {
      if (rows[i].length != columns) {
        throw new InvalidInputException(
            "row "
                + (i + 1)
                + " has "
                + rows[i].length
                + " values but row 1 has "
                + columns
                + "; give every row the same length");
      }
    }
    return new Points() {
      @Override
      public int rows() {
        return rows.length;
      }

      @Override
      public int columns() {
        return columns;
      }

      @Override
      public double value(int row, int column) {
        return rows[row][column];
      }
    };
  }
}
