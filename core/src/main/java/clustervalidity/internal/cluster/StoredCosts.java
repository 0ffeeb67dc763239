package clustervalidity.internal.cluster;

import clustervalidity.data.Execution;
import clustervalidity.data.Space;
import clustervalidity.internal.data.Limits;
import clustervalidity.internal.data.Parallel;
import clustervalidity.internal.data.Words;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The distances between all clusters, in a triangle that each merge updates. */
final class StoredCosts implements MergeCosts {
  /**
   * A cluster's distance to the union of two others, from its distances to them and their sizes.
   */
  private interface Update {
    double apply(double first, int firstSize, double second, int secondSize);
  }

  private final double[][] triangle;
  private final Update update;
  private final int[] sizes;

  /** The clusters not yet merged away, in rising order. */
  private final int[] live;

  private int count;

  private StoredCosts(String name, Space space, Update update, Execution execution) {
    int rows = space.rows();
    Limits.checkHeap(
        (long) Double.BYTES * rows * (rows - 1) / 2,
        name
            + " linkage, unlike kmeans, ward and single, holds all distances, and for "
            + Words.count(rows, "row")
            + " that");
    this.triangle = distances(space, execution);
    this.update = update;
    this.sizes = new int[rows];
    Arrays.fill(sizes, 1);
    this.live = IntStream.range(0, rows).toArray();
    this.count = rows;
  }

  static StoredCosts complete(Space space, Execution execution) {
    return new StoredCosts("complete", space, (a, m, b, n) -> Math.max(a, b), execution);
  }

  static StoredCosts average(Space space, Execution execution) {
    return new StoredCosts("average", space, (a, m, b, n) -> (m * a + n * b) / (m + n), execution);
  }

  private static double[][] distances(Space space, Execution execution) {
    double[][] triangle = new double[space.rows()][];
    RowDistances distances = RowDistances.of(space);
    Parallel.forEach(
        execution,
        "measuring distances",
        triangle.length,
        row -> {
          triangle[row] = new double[row];
          distances.measure(row, row, triangle[row]);
        });
    return triangle;
  }

  @Override
  public int rows() {
    return triangle.length;
  }

  @Override
  public int nearest(int cluster) {
    int nearest = live[0] == cluster ? live[1] : live[0];
    double least = cost(cluster, nearest);
    for (int i = 1; i < count; i++) {
      if (live[i] != cluster && cost(cluster, live[i]) < least) {
        nearest = live[i];
        least = cost(cluster, nearest);
      }
    }
    return nearest;
  }

  @Override
  public double cost(int cluster, int other) {
    return cluster > other ? triangle[cluster][other] : triangle[other][cluster];
  }

  @Override
  public void merge(int kept, int removed) {
    int place = Arrays.binarySearch(live, 0, count, removed);
    count--;
    System.arraycopy(live, place + 1, live, place, count - place);
    for (int i = 0; i < count; i++) {
      int other = live[i];
      if (other != kept) {
        triangle[Math.max(kept, other)][Math.min(kept, other)] =
            update.apply(cost(kept, other), sizes[kept], cost(removed, other), sizes[removed]);
      }
    }
    sizes[kept] += sizes[removed];
  }
}
