package clustervalidity.internal.elki.sweep;

import clustervalidity.data.Execution;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.internal.elki.data.Dataset;
import elki.clustering.hierarchical.ClusterMergeHistory;
import elki.clustering.hierarchical.HierarchicalClusteringAlgorithm;
import elki.data.Clustering;
import elki.data.type.TypeInformation;
import elki.database.Database;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An algorithm's runs on one database. A dendrogram is built once for them all. */
final class Runs {
  private final Recipe recipe;
  private final Database database;
  private final Dataset data;
  private final long seed;
  private final @Nullable HierarchicalClusteringAlgorithm tree;
  private final IdentityHashMap<Partition, Clustering<?>> clusterings = new IdentityHashMap<>();
  private final List<String> failures = new ArrayList<>();

  Runs(Recipe recipe, Database database, Dataset data, long seed) {
    this.recipe = recipe;
    this.database = database;
    this.data = data;
    this.seed = seed;
    tree =
        recipe
            .tree()
            .map(builder -> new BuiltTree(builder.autorun(database), builder))
            .orElse(null);
  }

  /** One partition for each k. A run that fails counts as one cluster, so the sweep goes on. */
  List<Partition> over(int from, int to, Execution execution) {
    String stage = "clustering with " + recipe.name();
    List<Partition> partitions = new ArrayList<>();
    for (int k = from; k <= to; k++) {
      execution.report(stage, (k - from) / (to - from + 1.0));
      partitions.add(
          run(k).map(this::keep).orElseGet(() -> Partition.of(new int[data.rows().size()])));
    }
    if (clusterings.isEmpty()) {
      throw new InvalidInputException(
          failures.get(0) + "; change its options or choose another algorithm");
    }
    execution.report(stage, 1);
    return partitions;
  }

  private Optional<Clustering<?>> run(int k) {
    try {
      return Optional.of(recipe.at(k, seed, tree).autorun(database));
    } catch (RuntimeException e) {
      String cause = Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
      failures.add(
          recipe.name() + " failed at k = " + k + " (" + cause.strip().replace('\n', ' ') + ")");
      return Optional.empty();
    }
  }

  private Partition keep(Clustering<?> clustering) {
    Partition partition = data.partition(clustering);
    clusterings.put(partition, clustering);
    return partition;
  }

  /** ELKI's own result behind a partition, with its models. */
  Optional<Clustering<?>> clustering(Partition partition) {
    return Optional.ofNullable(clusterings.get(partition));
  }

  /** A note on the runs that failed. */
  Optional<String> failure() {
    int more = failures.size() - 1;
    return failures.stream()
        .findFirst()
        .map(first -> more == 0 ? first : first + ", and at " + more + " more");
  }

  private record BuiltTree(ClusterMergeHistory merges, HierarchicalClusteringAlgorithm builder)
      implements HierarchicalClusteringAlgorithm {
    @Override
    public ClusterMergeHistory autorun(Database database) {
      return merges;
    }

    @Override
    public TypeInformation[] getInputTypeRestriction() {
      return builder.getInputTypeRestriction();
    }
  }
}
