package clustervalidity.internal.elki.sweep;

import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.index.Index;
import clustervalidity.internal.elki.data.Dataset;
import clustervalidity.internal.elki.data.Distances;
import clustervalidity.internal.elki.data.Partitions;
import clustervalidity.internal.elki.options.IndexChoice;
import clustervalidity.internal.elki.options.Measure;
import clustervalidity.internal.elki.options.ProgressLog;
import clustervalidity.internal.elki.results.Assessment;
import clustervalidity.internal.elki.results.Results;
import clustervalidity.internal.elki.results.Swept;
import clustervalidity.internal.select.Selection;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import elki.data.Clustering;
import elki.database.Database;
import elki.distance.Distance;
import elki.distance.minkowski.EuclideanDistance;
import elki.logging.Logging;
import elki.result.Metadata;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * ChooseK's work: sweeps k, and gives the recommended clustering with the sweep attached.
 *
 * @param recipe the algorithm; without one, the built-in k-means
 */
public record Sweeper(
    @Nullable Recipe recipe,
    int minK,
    @Nullable Integer maxK,
    @Nullable Index decider,
    IndexChoice indices,
    Measure measure) {

  public Clustering<?> run(Database database, Logging log) {
    Dataset data = Dataset.of(database);
    var distance = data.distance(distance(data), database);
    Runs runs = recipe == null ? null : new Runs(recipe, database, data, measure.seed());
    try (var progress = new ProgressLog(log);
        var clusterer = new SweepClusterer(recipe, runs, data.vectors())) {
      Result result =
          limited(measure.validator(progress))
              .distance(distance)
              .clusterer(clusterer)
              .indices(indices.resolve(Selection.defaults(distance, true)))
              .chooseK(data.vectors());
      Optional<Runs> elki = Optional.ofNullable(runs);
      result = Results.reworded(result, measure, elki.flatMap(Runs::failure).stream().toList());
      Partition winner = winner(result);
      Clustering<?> clustering =
          elki.flatMap(own -> own.clustering(winner))
              .orElseGet(() -> Partitions.toClustering(winner, data.rows(), data.vectors()));
      Metadata.of(clustering).setLongName("ChooseK: " + clusterer.name() + ", k = " + winner.k());
      Swept swept = new Swept(result, clusterer.partitions(), measure);
      Assessment.ofSweep(clustering, winner, data, swept);
      swept.present(clustering, log);
      return clustering;
    }
  }

  private Distance<?> distance(Dataset data) {
    if (recipe != null) {
      return measure.distance().orElseGet(recipe::distance);
    }
    if (data.vectors().columns() == 0
        || !measure.distance().map(Distances::isEuclidean).orElse(true)) {
      throw new InvalidInputException(
          "the built-in k-means needs dense vectors and the Euclidean distance;"
              + " name another algorithm, such as -choosek.algorithm kmedoids.FasterPAM");
    }
    return EuclideanDistance.STATIC;
  }

  private Validator limited(Validator validator) {
    Validator ranged = maxK == null ? validator.minK(minK) : validator.minK(minK).maxK(maxK);
    return decider == null ? ranged : ranged.decideBy(decider);
  }

  private static Partition winner(Result result) {
    List<String> notes = result.notes();
    return result
        .recommendedPartition()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    (notes.isEmpty() ? "no index picks a k" : String.join("; ", notes))
                        + "; change the range of k or -choosek.by"));
  }
}
