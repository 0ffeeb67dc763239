package clustervalidity.internal.select;

import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.data.Scaling;
import clustervalidity.data.Space;
import clustervalidity.index.Index;
import clustervalidity.internal.geometry.Need;
import clustervalidity.internal.geometry.Scene;
import clustervalidity.internal.geometry.Series;
import clustervalidity.internal.index.BuiltInIndex;
import clustervalidity.internal.index.Options;
import clustervalidity.internal.select.recommend.Evidence;
import clustervalidity.internal.select.recommend.Recommender;
import clustervalidity.select.Candidate;
import clustervalidity.select.Curve;
import clustervalidity.select.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run, from data to result. It keeps the geometry, so that a shorter range costs little more.
 */
public final class Evaluation {
  private final Settings settings;
  private final boolean swept;
  private final Scaling scaling;
  private final Options options;
  private final List<Index> indices;
  private final List<String> notes;
  private final Space space;
  private final Sweep sweep;
  private final Scene scene;

  private Evaluation(Settings settings, Points points, Optional<List<Partition>> given) {
    this.settings = settings;
    swept = given.isEmpty();
    scaling = settings.scaling != null ? settings.scaling : swept ? Scaling.STANDARD : Scaling.NONE;
    options =
        new Options(
            settings.correlation,
            settings.start,
            swept ? Optional.of(settings.clusterer) : Optional.empty());
    indices =
        Selection.of(
            settings, given.map(list -> list.size() > 1 && haveDistinctK(list)).orElse(true));
    Stream.concat(given.orElse(List.of()).stream(), Stream.ofNullable(settings.reference))
        .forEach(labels -> checkRows(labels, points));
    space = Space.of(points, scaling, settings.distance, settings.pca);
    notes = new ArrayList<>(settings.notes);
    notes.addAll(space.notes());
    sweep = swept ? Sweep.run(space, settings, notes) : inRange(given.get(), settings);
    scene =
        new Scene(
            space, sweep.partitions(), settings.noise, needs(), settings.exact, settings.execution);
  }

  public static Result chooseK(Settings settings, Points points) {
    return new Evaluation(settings, points, Optional.empty()).upTo(Integer.MAX_VALUE);
  }

  public static Result score(Settings settings, Points points, List<Partition> partitions) {
    return new Evaluation(settings, points, Optional.of(partitions)).upTo(Integer.MAX_VALUE);
  }

  /** The run behind a result that still has its data. */
  public static Evaluation of(Result result) {
    return ((RunData) result.data().orElseThrow()).evaluation();
  }

  private static void checkRows(Partition labels, Points points) {
    if (labels.rows() != points.rows()) {
      throw new InvalidInputException(
          labels.name().map(name -> "'" + name + "' has ").orElse("there are ")
              + labels.rows()
              + " labels for "
              + points.rows()
              + " rows; give one label for each row");
    }
  }

  /** Partitions with distinct k are put in order; others stay as they came. */
  private static Sweep inRange(List<Partition> given, Settings settings) {
    if (given.isEmpty()) {
      throw new InvalidInputException("there is no partition to score; give at least one");
    }

    List<Partition> ordered =
        haveDistinctK(given)
            ? given.stream().sorted(Comparator.comparingInt(Partition::k)).toList()
            : given;
    return new Sweep(
        ordered,
        settings.minK == 1 ? 0 : settings.minK,
        settings.maxK != null ? settings.maxK : Integer.MAX_VALUE);
  }

  private static boolean haveDistinctK(List<Partition> partitions) {
    return partitions.stream().map(Partition::k).distinct().count() == partitions.size();
  }

  private Set<Need> needs() {
    Set<Need> needs = EnumSet.noneOf(Need.class);
    boolean recommends = settings.decider == null && (swept || sweep.partitions().size() > 1);
    for (Index index :
        Stream.concat(
                indices.stream(), recommends ? Recommender.indices(space).stream() : Stream.empty())
            .toList()) {
      if (index instanceof BuiltInIndex builtIn) {
        needs.addAll(builtIn.needs(options));
      }
    }
    return needs;
  }

  /** The result as if the range had ended at this k. */
  public Result upTo(int maxK) {
    Series series = scene.series(sweep.from(), Math.min(maxK, sweep.to()));
    if (series.size() == 0) {
      throw new InvalidInputException(
          "no partition has a k in the range; they have "
              + sweep.partitions().stream().map(Partition::k).toList()
              + " clusters, so widen the range");
    }
    List<String> names = names(series.partitions());
    Curves curves = new Curves(series, names, options);
    List<Curve> internal =
        indices.stream()
            .filter(index -> !index.family().isExternal())
            .map(curves::internal)
            .toList();
    List<Index> externalIndices =
        indices.stream().filter(index -> index.family().isExternal()).toList();
    List<Curve> external =
        settings.reference == null || externalIndices.isEmpty()
            ? List.of()
            : curves.external(externalIndices, settings.reference, settings);
    List<String> allNotes = new ArrayList<>(notes);
    allNotes.addAll(RunNotes.of(series.partitions(), names, internal, settings));
    List<Candidate> recommended = List.of();
    if (series.isSweep() && (swept || series.size() > 1)) {
      recommended =
          settings.decider != null
              ? byOneIndex(
                  settings.decider,
                  Stream.concat(internal.stream(), external.stream()),
                  series,
                  allNotes)
              : Recommender.recommend(
                  new Evidence(series, curves::internal, options, swept && settings.minK == 1),
                  allNotes);
    }
    Points source = space.source();
    return new ResultValue(
        space.rows(),
        IntStream.range(0, source.columns()).mapToObj(source::columnName).toList(),
        series.ks(),
        names,
        internal,
        external,
        recommended,
        allNotes,
        Provenance.of(settings, scaling, swept),
        Optional.of(new RunData(this, space, series.partitions(), settings)));
  }

  /** Names key the undefined values in JSON, so repeats are told apart. */
  private List<String> names(List<Partition> partitions) {
    List<String> names = new ArrayList<>();
    for (Partition partition : partitions) {
      String wanted =
          partition.name().filter(name -> !swept).orElse(Integer.toString(partition.k()));
      String name = wanted;
      for (int repeat = 2; names.contains(name); repeat++) {
        name = wanted + " (" + repeat + ")";
      }
      names.add(name);
    }
    return names;
  }

  private List<Candidate> byOneIndex(
      Index decider, Stream<Curve> curves, Series series, List<String> notes) {
    Curve curve =
        curves.filter(each -> each.index().id().equals(decider.id())).findFirst().orElseThrow();
    if (curve.peaks().isEmpty()) {
      String reason =
          curve.scores().stream()
              .flatMap(score -> score.reason().stream())
              .findFirst()
              .orElse("its rule needs at least four values of k");
      notes.add("'" + decider.id() + "' picks no k: " + reason);
    } else if (swept) {
      Recommender.noteEdge(curve.peaks().get(0), false, series, notes);
    }
    return curve.peaks().stream()
        .<Candidate>map(k -> new CandidateValue(k, OptionalDouble.empty(), List.of(decider.id())))
        .toList();
  }
}
