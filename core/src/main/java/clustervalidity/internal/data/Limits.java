package clustervalidity.internal.data;

import clustervalidity.data.InvalidInputException;

/** The sizes past which work is refused before it starts. */
public final class Limits {
  public static final int ROWS = 50_000_000;
  public static final int COLUMNS = 100_000;

  /** Rows times columns: what one Java array holds. */
  public static final long VALUES = 2_000_000_000L;

  /** The values of one nominal attribute, each of which becomes a column. */
  public static final int CATEGORIES = 10_000;

  /** The largest k of a sweep. */
  public static final int CLUSTERS = 10_000;

  private static final long MEGABYTE = 1 << 20;

  private Limits() {}

  public static void checkTable(long rows, long columns) {
    check(rows, ROWS, "rows", "use a sample of them");
    check(columns, COLUMNS, "columns", "choose fewer");
    check(rows * columns, VALUES, "values", "use fewer rows or columns");
  }

  private static void check(long count, long limit, String what, String fix) {
    if (count > limit) {
      throw new InvalidInputException(
          "the data has more than the limit of " + Words.number(limit) + " " + what + "; " + fix);
    }
  }

  /** Refuses work whose arrays would not fit beside what the heap already holds. */
  public static void checkHeap(long bytes, String work) {
    if (bytes <= freeHeap()) {
      return;
    }
    // What looks used may be garbage.
    System.gc();
    if (bytes > freeHeap()) {
      long heap = Runtime.getRuntime().maxMemory();
      long enough = 2 * (heap - freeHeap() + bytes) / MEGABYTE;
      throw new InvalidInputException(
          work
              + " needs "
              + Words.number(bytes / MEGABYTE + 1)
              + " MB more than is in use, but Java's heap is "
              + Words.number(heap / MEGABYTE)
              + " MB; start Java with -Xmx"
              + (enough / 256 + 1) * 256
              + "m, or use less data");
    }
  }

  /** A tenth stays in reserve for the collector. */
  private static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() / 10 * 9 - (runtime.totalMemory() - runtime.freeMemory());
  }
}
