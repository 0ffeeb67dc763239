package clustervalidity.internal.select.recommend;

import clustervalidity.data.Execution;
import clustervalidity.data.Partition;
import clustervalidity.internal.data.Matrix;
import clustervalidity.internal.data.Parallel;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is measured on the sampled rows.
 *
 * @param sweep the partitions, by ascending k
 * @param hills the density's hills, from the faint ones to only the prominent ones
 */
record Survey(
    Matrix matrix,
    List<Clusters> sweep,
    NeighbourGraph graph,
    double dimension,
    List<Partition> hills,
    Spectrum spectrum) {
  private static final List<Double> PROMINENCES = List.of(0.3, 0.7, 1.6);
  private static final int SKETCHES = 3;

  static Survey of(Probe probe, List<Partition> partitions, Execution execution) {
    Matrix matrix = probe.matrix();
    List<Clusters> sweep =
        Parallel.map(
            execution,
            Features.STAGE,
            partitions.size(),
            at -> new Clusters(matrix, probe.restrict(partitions.get(at))));
    NeighbourGraph graph = new NeighbourGraph(matrix, execution);
    double dimension = graph.dimension(matrix.columns());
    Modes modes = new Modes(graph, dimension);
    return new Survey(
        matrix,
        sweep,
        graph,
        dimension,
        PROMINENCES.stream().map(modes::hills).toList(),
        new Spectrum(matrix));
  }

  double[] curve(ToDoubleFunction<Clusters> value) {
    return sweep.stream().mapToDouble(value).toArray();
  }

  /** The few finest partitions that are left once clusters with no real valley are joined. */
  List<Partition> sketches(double level, double depth) {
    Stream<Partition> joined = sweep.stream().map(clusters -> clusters.joined(level, depth));
    return joined.sorted(Comparator.comparingDouble(p -> -entropy(p))).limit(SKETCHES).toList();
  }

  /** The entropy of the clusters' sizes: the log of their number, if they are equal. */
  static double entropy(Partition partition) {
    double rows = partition.rows() - partition.noiseRows();
    return IntStream.range(0, partition.k())
        .mapToDouble(c -> partition.size(c) / rows)
        .map(share -> -share * Math.log(share))
        .sum();
  }

  /** By how much a partition's log variance is below the least that one Gaussian allows. */
  double gain(Clusters clusters) {
    return Math.log(spectrum.leftByGaussian(clusters.k()) / leftBy(clusters));
  }

  /** The variance within clusters, kept off zero so that it has a logarithm. */
  double leftBy(Clusters clusters) {
    return clusters.variance() + 1e-9 * spectrum.total();
  }
}
