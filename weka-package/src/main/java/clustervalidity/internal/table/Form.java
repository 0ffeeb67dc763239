package clustervalidity.internal.table;

/** How a cell was written, as far as that shows without knowing the file's decimal mark. */
enum Form {
  EMPTY,
  /** Anything that is kept as its bytes, which includes numbers in rare spellings. */
  TEXT,
  /** A number that is the same under either mark. */
  UNMARKED,
  POINT,
  COMMA,
  /** As 1.234, where the point may group thousands. */
  POINT_OR_GROUP,
  /** As 1,234, where the comma may group thousands. */
  COMMA_OR_GROUP;

  boolean isNumber() {
    return this != EMPTY && this != TEXT;
  }

  boolean hasComma() {
    return this == COMMA || this == COMMA_OR_GROUP;
  }

  boolean mayGroup() {
    return this == POINT_OR_GROUP || this == COMMA_OR_GROUP;
  }

  static Form of(boolean comma, boolean mayGroup) {
    if (mayGroup) {
      return comma ? COMMA_OR_GROUP : POINT_OR_GROUP;
    }
    return comma ? COMMA : POINT;
  }
}
