package clustervalidity.internal.geometry;

import clustervalidity.data.Execution;
import clustervalidity.internal.data.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One ordering of all distances, for every rank index and partition, in bounded memory. The range
 * of distances is cut into slabs; for each, all distances are measured again, and those that fall
 * in it are sorted and read. Measuring is so much cheaper than sorting that little is lost.
 */
final class RankPass {
  private static final int TILE = 1_024;
  private static final int BYTES_PER_PAIR = 24;
  private static final int SMALLEST_SLAB = 1 << 16;
  private static final int LARGEST_SLAB = 1 << 24;
  private static final int DRAWS_PER_SLAB = 1_024;
  private static final double[] UNWEIGHTED = new double[0];

  private final Cloud cloud;
  private final List<SortedPairs.Reader> readers;
  private final int slabSize;
  private final int[] rows;
  private final long[] bounds;

  /** One for each reader, so that a slab can follow the one before it down the readers. */
  private final List<Turns> turns;

  RankPass(Cloud cloud, List<SortedPairs.Reader> readers, int slabSize) {
    this.cloud = cloud;
    this.readers = readers;
    this.slabSize = slabSize;
    this.rows = IntStream.range(0, cloud.rows()).toArray();
    this.bounds = bounds(cloud, slabSize);
    this.turns = Stream.generate(Turns::new).limit(readers.size()).toList();
  }

  /**
   * Slabs that keep every thread busy within a third of the heap. The results do not depend on it.
   */
  static int slabSize(Cloud cloud, Execution execution) {
    long affordable = Runtime.getRuntime().maxMemory() / 3 / BYTES_PER_PAIR / execution.threads();
    long balanced = pairs(cloud) / (6L * execution.threads()) + 1;
    return (int) Math.max(SMALLEST_SLAB, Math.min(LARGEST_SLAB, Math.min(affordable, balanced)));
  }

  private static long pairs(Cloud cloud) {
    return cloud.rows() * (cloud.rows() - 1L) / 2;
  }

  /** Quantiles of some distances. A value too common for a slab gets a slab to itself. */
  private static long[] bounds(Cloud cloud, int slabSize) {
    int slabs = (int) ((pairs(cloud) - 1) / slabSize + 1);
    long[] drawn = new long[slabs == 1 ? 0 : slabs * DRAWS_PER_SLAB];
    SplittableRandom random = new SplittableRandom(0);
    for (int d = 0; d < drawn.length; d++) {
      int row = random.nextInt(cloud.rows());
      drawn[d] =
          SortedPairs.key(
              cloud.distance(row, (row + random.nextInt(1, cloud.rows())) % cloud.rows()));
    }
    Arrays.sort(drawn);
    TreeSet<Long> bounds = new TreeSet<>(List.of(0L, Long.MAX_VALUE));
    int near = DRAWS_PER_SLAB / 16;
    for (int d = DRAWS_PER_SLAB; d < drawn.length; d += DRAWS_PER_SLAB) {
      bounds.add(drawn[d]);
      if (drawn[d - near] == drawn[d] || drawn[d + near] == drawn[d]) {
        bounds.add(drawn[d] + 1);
      }
    }
    return bounds.stream().mapToLong(Long::longValue).toArray();
  }

  void run(Execution execution) {
    Parallel.forEachWith(execution, "Ranking distances", bounds.length - 1, Worker::new);
    readers.forEach(SortedPairs.Reader::finish);
  }

  private final class Worker implements IntConsumer {
    private final Tile tile = new Tile(cloud, Math.min(TILE, rows.length));
    private final double[] distances = new double[TILE];
    private final int[] slots = new int[TILE];
    private final KeySort slab = new KeySort(slabSize + slabSize / 8);

    @Override
    public void accept(int task) {
      try {
        collect(task);
        slab.sort();
        SortedPairs block = unpack();
        for (int r = 0; r < readers.size(); r++) {
          SortedPairs.Reader reader = readers.get(r);
          Parallel.checkInterrupt();
          turns.get(r).take(task, () -> reader.read(block));
        }
      } catch (RuntimeException | Error e) {
        turns.forEach(Turns::abandon);
        throw e;
      }
    }

    private void collect(int task) {
      long low = bounds[task];
      long width = bounds[task + 1] - low;
      for (int start = 0; start < rows.length; start += TILE) {
        int count = Math.min(TILE, rows.length - start);
        tile.load(rows, start, count);
        for (int target = 0; target < start + count - 1; target++) {
          Parallel.checkInterrupt();
          if (width == 1 && slab.count >= slabSize) {
            readEarly(task);
          }
          tile.measure(target, distances);
          keep(low, width, start << 16 | target, Math.max(0, target + 1 - start), count);
        }
      }
    }

    private void keep(long low, long width, int firstPair, int from, int to) {
      // Writes every slot, and moves on only past those to keep: a branch here would mispredict.
      int kept = 0;
      for (int t = from; t < to; t++) {
        long above = SortedPairs.key(distances[t]) - low;
        slots[kept & (TILE - 1)] = t;
        kept += (int) ((~above & (above - width)) >>> 63);
      }
      slab.reserve(kept);
      for (int s = 0; s < kept; s++) {
        slab.keys[slab.count + s] = SortedPairs.key(distances[slots[s]]);
        slab.items[slab.count + s] = firstPair + (slots[s] << 16);
      }
      slab.count += kept;
    }

    /** Equal distances need no sorting, so a slab of one value is read piece by piece. */
    private void readEarly(int task) {
      SortedPairs block = unpack();
      for (int r = 0; r < readers.size(); r++) {
        turns.get(r).await(task);
        if (!turns.get(r).isAbandoned()) {
          readers.get(r).read(block);
        }
      }
    }

    /** Empties the slab into a block that shares its arrays. */
    private SortedPairs unpack() {
      int[] first = slab.items;
      int[] second = slab.spareItems();
      int count = slab.count;
      for (int at = 0; at < count; at++) {
        second[at] = first[at] & 0xFFFF;
        first[at] >>>= 16;
      }
      slab.count = 0;
      return new SortedPairs(slab.keys, first, second, UNWEIGHTED, count);
    }
  }
}
