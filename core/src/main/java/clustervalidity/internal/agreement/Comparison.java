package clustervalidity.internal.agreement;

import clustervalidity.data.Execution;
import clustervalidity.data.NoisePolicy;
import clustervalidity.data.Partition;
import clustervalidity.data.Prototype;
import clustervalidity.data.Space;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One clustering against a reference: the work that external indices share, done when first asked
 * for. What cannot be worked out throws {@link NotApplicableException}.
 */
public final class Comparison {
  private final Partition clustering;
  private final Contingency table;
  private final Once<Shapes> classes;
  private final Once<Shapes> clusters;
  private final Once<Entropies> entropies = new Once<>(() -> Entropies.of(table()));
  private final Once<Matching> byPrototype = new Once<>(() -> match(Shapes::byPrototype));

  Comparison(Partition clustering, Partition reference, NoisePolicy noise, Once<Shapes> classes) {
    this.clustering = clustering;
    this.table = Contingency.of(clustering, reference, noise);
    this.classes = classes;
    this.clusters = new Once<>(() -> classes.get().ofClustering(clustering));
  }

  /** A comparison for its mappings, which no noise policy changes. Overlap needs no space. */
  public static Comparison of(
      @Nullable Space space,
      Partition clustering,
      Partition reference,
      Prototype prototype,
      Execution execution) {
    return new Comparison(
        clustering,
        reference,
        NoisePolicy.CLUSTER,
        classes(space, reference, prototype, execution));
  }

  /** The reference's shapes, which the partitions of a sweep share. */
  static Once<Shapes> classes(
      @Nullable Space space, Partition reference, Prototype prototype, Execution execution) {
    return new Once<>(
        () -> {
          if (space == null) {
            throw new NotApplicableException("labels alone have no prototypes; give the rows too");
          }
          return Shapes.of(space, reference, reference, prototype, execution);
        });
  }

  Contingency table() {
    if (table.total() == 0) {
      throw new NotApplicableException("no row has a class; give a reference with at least one");
    }
    return table;
  }

  PairCounts pairs() {
    return PairCounts.of(table());
  }

  Entropies entropies() {
    return entropies.get();
  }

  public Matching byOverlap() {
    checkClusters();
    return Matching.byOverlap(table, clustering.k());
  }

  public Matching byPrototype() {
    return byPrototype.get();
  }

  public Matching byGaussian() {
    return match(Shapes::byGaussian);
  }

  private Matching match(BiFunction<Shapes, Shapes, Matching> form) {
    checkClusters();
    return form.apply(clusters.get(), classes.get());
  }

  private void checkClusters() {
    if (IntStream.range(0, table().groups())
        .allMatch(group -> table.cluster(group) == Partition.NOISE)) {
      throw new NotApplicableException(
          "every row with a class is noise; give a clustering with a cluster to map");
    }
  }
}
