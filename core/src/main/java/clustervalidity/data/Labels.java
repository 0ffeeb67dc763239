package clustervalidity.data;

import org.jspecify.annotations.Nullable;

/** One label per row, which a host can implement over its own storage. */
public interface Labels {
  /** The number of rows. */
  int rows();

  /** The row's label, compared by {@code equals} and shown by {@code toString}; null is noise. */
  @Nullable Object label(int row);
}
