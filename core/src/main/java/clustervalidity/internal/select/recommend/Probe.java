package clustervalidity.internal.select.recommend;

import clustervalidity.data.Partition;
import clustervalidity.data.Space;
import clustervalidity.internal.data.Matrix;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A bounded sample of the rows, so that neither the work nor the measurements grow with n. */
final class Probe {
  private static final int USUAL_ROWS = 2_000;
  private static final int ROWS_PER_CLUSTER = 40;
  private static final int MOST_ROWS = 6_000;

  private final int[] rows;
  private final Matrix matrix;

  Probe(Space space, int largestK, long seed) {
    int size = Math.min(MOST_ROWS, Math.max(USUAL_ROWS, ROWS_PER_CLUSTER * largestK));
    rows =
        space.rows() <= size
            ? IntStream.range(0, space.rows()).toArray()
            : new SplittableRandom(seed)
                .ints(0, space.rows())
                .distinct()
                .limit(size)
                .sorted()
                .toArray();
    matrix = Matrix.of(space.points()).select(rows);
  }

  Matrix matrix() {
    return matrix;
  }

  /** The partition of the sampled rows. It lacks the clusters that the sample missed. */
  Partition restrict(Partition partition) {
    return rows.length == partition.rows()
        ? partition
        : Partition.of(IntStream.of(rows).map(partition::cluster).toArray());
  }
}
