package clustervalidity.internal.elki.results;

import clustervalidity.data.Distance;
import clustervalidity.data.Partition;
import clustervalidity.data.Prototype;
import clustervalidity.index.Index;
import clustervalidity.internal.elki.data.Classes;
import clustervalidity.internal.elki.data.Dataset;
import clustervalidity.internal.elki.data.Partitions;
import clustervalidity.internal.elki.options.IndexChoice;
import clustervalidity.internal.elki.options.Measure;
import clustervalidity.internal.elki.options.ProgressLog;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import elki.clustering.ClusteringAlgorithm;
import elki.data.Clustering;
import elki.database.Database;
import elki.logging.Logging;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The work of ExternalClusterEvaluation. */
public final class ExternalScoring extends Scoring {
  /** The prefix of its options. */
  public static final String PREFIX = "cvi.external";

  private final IndexChoice choice;
  private final Measure options;
  private final Prototype prototype;
  private final @Nullable ClusteringAlgorithm<?> reference;

  /** Without a reference algorithm, the labels are the reference. */
  public ExternalScoring(
      Logging log,
      IndexChoice choice,
      Measure options,
      Prototype prototype,
      @Nullable ClusteringAlgorithm<?> reference) {
    super(log, "External");
    this.choice = choice;
    this.options = options;
    this.prototype = prototype;
    this.reference = reference;
  }

  static ExternalScoring defaults(Logging log) {
    return new ExternalScoring(
        log, IndexChoice.ofExternal(), new Measure(PREFIX), Prototype.CENTROID, null);
  }

  @Override
  void score(
      Assessment assessment,
      List<Clustering<?>> clusterings,
      Database database,
      ProgressLog progress) {
    Dataset data = assessment.data();
    Partition classes = classes(data, database);
    Measure measure = assessment.measure(options);
    Distance distance = assessment.distance(measure, database);
    List<Index> indices = choice.resolve(IndexChoice.externalDefaults());
    Validator validator =
        scoresOnly(measure.validator(progress), indices)
            .distance(distance)
            // Only rows can be measured then, and a medoid is one.
            .prototype(distance.measuresValues() ? prototype : Prototype.MEDOID)
            .reference(classes);
    Result result = validator.score(data.vectors(), assessment.partitions());
    assessment.addExternal(Results.withoutChoice(result));
    for (Clustering<?> clustering : clusterings) {
      Partition partition = partition(clustering);
      Result own =
          position(result, partition) >= 0 ? result : validator.score(data.vectors(), partition);
      present(
          clustering,
          List.of("Against " + classes.name().orElseThrow()),
          own.external(),
          position(own, partition));
    }
  }

  private Partition classes(Dataset data, Database database) {
    if (reference == null) {
      return Classes.of(database, data.rows());
    }
    Clustering<?> clustering = reference.autorun(database);
    return data.partition(clustering).withName(Partitions.name(clustering));
  }
}
