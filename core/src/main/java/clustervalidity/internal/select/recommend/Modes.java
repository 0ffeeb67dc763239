package clustervalidity.internal.select.recommend;

import clustervalidity.data.Partition;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The hills of the density, whatever their shape, after Chazal, Guibas, Oudot and Skraba (2013),
 * Persistence-based clustering in Riemannian manifolds.
 */
final class Modes {
  /** A row is background if its log density is this far below the median row's. */
  private static final double SPARSE = 1.5;

  private final NeighbourGraph graph;
  private final double[] heights;
  private final int[] descending;

  Modes(NeighbourGraph graph, double dimension) {
    this.graph = graph;
    heights = graph.logDensities(dimension);
    descending =
        IntStream.range(0, heights.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -heights[row]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** The hills whose top stands this much log density above any pass to a higher one. */
  Partition hills(double prominence) {
    Groups hills = new Groups(heights.length);
    boolean[] seen = new boolean[heights.length];
    for (int row : descending) {
      for (int other : graph.neighbours(row)) {
        if (seen[other]) {
          meet(hills, row, other, prominence);
        }
      }
      seen[row] = true;
    }
    return Partition.of(IntStream.range(0, heights.length).map(hills::root).toArray());
  }

  /** The range of the middle half of the log densities, which is small for a uniform. */
  double spread() {
    return heights[descending[descending.length / 4]]
        - heights[descending[3 * descending.length / 4]];
  }

  /** The partition with the rows of the thin background marked as noise. */
  Partition withoutBackground(Partition partition) {
    double least = heights[descending[descending.length / 2]] - SPARSE;
    return Partition.of(
        IntStream.range(0, heights.length)
            .map(row -> heights[row] < least ? Partition.NOISE : partition.cluster(row))
            .toArray());
  }

  /** A hill's root is its top. */
  private void meet(Groups hills, int pass, int other, double prominence) {
    int ours = hills.root(pass);
    int theirs = hills.root(other);
    int lower = heights[ours] <= heights[theirs] ? ours : theirs;
    if (heights[lower] - heights[pass] < prominence) {
      hills.join(lower, lower == ours ? theirs : ours);
    }
  }
}
