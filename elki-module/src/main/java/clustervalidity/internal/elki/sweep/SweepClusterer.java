package clustervalidity.internal.elki.sweep;

import clustervalidity.cluster.Clusterer;
import clustervalidity.cluster.KMeans;
import clustervalidity.data.Execution;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.data.Space;
import clustervalidity.internal.data.Matrix;
import clustervalidity.internal.elki.data.Dataset;
import elki.database.Database;
import elki.database.StaticArrayDatabase;
import elki.datasource.ArrayAdapterDatabaseConnection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An ELKI algorithm, or without one the built-in k-means, as the clusterer of one sweep. */
final class SweepClusterer implements Clusterer, AutoCloseable {
  private final @Nullable Recipe recipe;
  private final Points own;
  private @Nullable Runs runs;
  private List<Partition> partitions = List.of();

  SweepClusterer(@Nullable Recipe recipe, @Nullable Runs runs, Points own) {
    this.recipe = recipe;
    this.runs = runs;
    this.own = own;
  }

  @Override
  public String name() {
    return recipe == null ? KMeans.of().name() : recipe.name();
  }

  @Override
  public List<Partition> cluster(Space space, int from, int to, Execution execution) {
    if (space.source() != own) {
      return recipe == null
          ? KMeans.of().cluster(space, from, to, execution)
          : onGenerated(recipe, Matrix.of(space.points()), from, to, execution);
    }
    partitions =
        runs == null
            ? KMeans.of().cluster(space, from, to, execution)
            : runs.over(from, to, execution);
    return partitions;
  }

  /** The gap statistic's reference data. One at a time, since the runs share ELKI objects. */
  private synchronized List<Partition> onGenerated(
      Recipe recipe, Matrix points, int from, int to, Execution execution) {
    double[][] rows =
        IntStream.range(0, points.rows()).mapToObj(points::row).toArray(double[][]::new);
    // A fixed first id spares ELKI's pool of ids, and keeps ties the same in every run.
    Database database = new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(rows, null, 0));
    database.initialize();
    return new Runs(recipe, database, Dataset.of(database), execution.seed())
        .over(from, to, execution);
  }

  /** Every partition of the user's data, those beyond the ends of the range too. */
  List<Partition> partitions() {
    return partitions;
  }

  /** A result keeps its clusterer, and ELKI never frees a database that its results refer to. */
  @Override
  public void close() {
    runs = null;
  }
}
