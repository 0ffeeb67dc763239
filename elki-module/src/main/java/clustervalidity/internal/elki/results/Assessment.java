package clustervalidity.internal.elki.results;

import clustervalidity.data.Distance;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.internal.elki.data.Dataset;
import clustervalidity.internal.elki.data.Partitions;
import clustervalidity.internal.elki.data.RunSettings;
import clustervalidity.internal.elki.options.Measure;
import clustervalidity.select.Result;
import elki.data.Clustering;
import elki.database.Database;
import elki.distance.minkowski.EuclideanDistance;
import elki.result.Metadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about one sweep, or about clusterings that are scored side by side: what one
 * report shows. It hangs under each of its clusterings, where evaluators and handlers find it, and
 * refers to none of them, or ELKI could never free them.
 */
public final class Assessment {
  /** A clustering's place in an assessment. Not a record, since ELKI keys results by equality. */
  static final class Entry {
    final Assessment assessment;
    final Partition partition;

    private Entry(Assessment assessment, Partition partition) {
      this.assessment = assessment;
      this.partition = partition;
    }
  }

  private final Dataset data;
  private final @Nullable Swept swept;
  private final List<Partition> partitions = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Result internal;
  private @Nullable Result external;
  private boolean evaluated;

  Assessment(Dataset data, @Nullable Swept swept) {
    this.data = data;
    this.swept = swept;
    internal = swept == null ? null : swept.result();
  }

  /** Hangs a sweep under the clustering that it recommends. */
  public static void ofSweep(Clustering<?> winner, Partition partition, Dataset data, Swept swept) {
    Metadata.hierarchyOf(winner).addChild(new Entry(new Assessment(data, swept), partition));
  }

  /** The assessment that a clustering belongs to. */
  public static Optional<Assessment> of(Clustering<?> clustering) {
    return entry(clustering).map(entry -> entry.assessment);
  }

  static Optional<Entry> entry(Clustering<?> clustering) {
    var entries = Metadata.hierarchyOf(clustering).iterChildren().filter(Entry.class);
    return entries.valid() ? Optional.of(entries.get()) : Optional.empty();
  }

  /**
   * Takes in a clustering.
   *
   * @throws InvalidInputException if its clusters overlap
   */
  void add(Clustering<?> clustering) {
    Partition partition = data.partition(clustering).withName(Partitions.name(clustering));
    partitions.add(partition);
    notes.addAll(Partitions.notes(clustering, data.rows()));
    Metadata.hierarchyOf(clustering).addChild(new Entry(this, partition));
  }

  Dataset data() {
    return data;
  }

  Optional<Swept> swept() {
    return Optional.ofNullable(swept);
  }

  /** The partitions that a report has a column for. */
  List<Partition> partitions() {
    return swept == null ? partitions : swept.result().data().orElseThrow().partitions();
  }

  /** An evaluator whose options were left alone measures as ChooseK did. */
  Measure measure(Measure evaluator) {
    return swept == null || evaluator.isGiven() ? evaluator : swept.measure();
  }

  /** The distance that was named, or else the one that the algorithm used. */
  Distance distance(Measure measure, Database database) {
    if (swept != null && (measure.equals(swept.measure()) || measure.distance().isEmpty())) {
      return distanceOf(swept.result());
    }
    var distance = measure.distance().or(() -> new RunSettings(database).distance());
    if (distance.isEmpty()) {
      note("the algorithms differ in their distance, so the indices use the Euclidean");
    }
    return data.distance(distance.orElse(EuclideanDistance.STATIC), database);
  }

  void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  List<String> notes() {
    return notes;
  }

  void markEvaluated() {
    evaluated = true;
  }

  /** Whether one of our evaluators has seen it. */
  boolean isEvaluated() {
    return evaluated;
  }

  /** Adds internal indices, unless they were measured otherwise than those that it has. */
  void addInternal(Result result) {
    if (internal == null) {
      internal = result;
    } else if (measuredAlike(internal, result)) {
      internal = Results.withInternal(internal, result);
    } else {
      note(
          "the report leaves out an internal evaluation whose distance, noise or nci options differ from the report's");
    }
  }

  private static boolean measuredAlike(Result first, Result second) {
    return distanceOf(first).equals(distanceOf(second))
        && Stream.of("noise", "nciCorrelation", "nciStart")
            .allMatch(
                key -> first.settings().getOrDefault(key, "").equals(second.settings().get(key)));
  }

  static Distance distanceOf(Result result) {
    return result.data().orElseThrow().space().distance();
  }

  void addExternal(Result result) {
    if (external == null) {
      external = result;
    } else {
      note("the report has only the first of the external evaluations");
    }
  }

  /** Everything that has been scored; empty if nothing could be. */
  public Optional<Result> result() {
    Result whole =
        internal == null
            ? external
            : external == null ? internal : Results.withExternal(internal, external);
    return Optional.ofNullable(whole).map(result -> Results.withNotes(result, notes));
  }
}
