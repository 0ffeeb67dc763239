package clustervalidity.internal.select.recommend;

import clustervalidity.data.NoisePolicy;
import clustervalidity.data.Partition;
import clustervalidity.data.Prototype;
import clustervalidity.index.Index;
import clustervalidity.index.Score;
import clustervalidity.internal.agreement.ExternalIndices;
import clustervalidity.internal.geometry.Need;
import clustervalidity.internal.geometry.Scene;
import clustervalidity.internal.geometry.Series;
import clustervalidity.internal.index.BuiltInIndex;
import clustervalidity.internal.index.Options;
import clustervalidity.internal.select.CurveValue;
import clustervalidity.select.Catalogue;
import clustervalidity.select.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One range of k on one generated set, with what each network should say of it.
 *
 * @param agreement each candidate's adjusted Rand index against the classes
 * @param best the highest such index over the whole sweep
 */
record Lesson(Features features, double[] agreement, double best, Verdict verdict) {
  /** Below this, no partition recovers the classes well enough for its k to be the right one. */
  private static final double RECOVERED = 0.65;

  /** Below this, the classes may not show in the data at all. */
  private static final double VISIBLE = 0.5;

  /** Partitions that agree with the classes about equally well share the target. */
  private static final double TIE = 0.003;

  /** The default range, and at times a range that a user might give instead. */
  static List<Lesson> of(Trial trial, long seed) {
    Dice dice = new Dice(seed + (1L << 40));
    List<Lesson> lessons = new ArrayList<>();
    double[] agreement = agreement(trial);
    boolean clustered = trial.set().classes().k() > 1;
    if (clustered && agreement[top(agreement)] < VISIBLE) {
      return lessons;
    }
    Scene scene = scene(trial, trial.partitions());
    add(lessons, scene.series(2, trial.maxK()), agreement, clustered);
    if (dice.chance(0.4)) {
      int to = dice.logBetween(Math.min(dice.between(2, 5), trial.maxK()), trial.maxK());
      int right = clustered ? top(agreement) + 2 : to;
      int from = dice.chance(0.7) ? 2 : dice.between(2, Math.min(to, right));
      if (dice.chance(0.3)) {
        // Given partitions have none past the range, and may skip values of k.
        double kept = dice.chance(0.6) ? 1 : 0.6;
        List<Partition> given =
            trial.partitions().subList(from - 2, to - 1).stream()
                .filter(partition -> partition.k() == right || dice.chance(kept))
                .toList();
        scene = scene(trial, given);
      }
      add(lessons, scene.series(from, to), agreement, clustered);
    }
    return lessons;
  }

  /** For k from 2. */
  private static double[] agreement(Trial trial) {
    return ExternalIndices.score(
            List.of(Catalogue.get("adjusted-rand")),
            trial.space(),
            trial.partitions().subList(0, trial.maxK() - 1),
            trial.set().classes(),
            NoisePolicy.IGNORE,
            Prototype.CENTROID,
            Trial.ONE_THREAD)
        .get(0)
        .stream()
        .mapToDouble(Score::value)
        .toArray();
  }

  /** The first position of the largest value. */
  static int top(double[] values) {
    return IntStream.range(0, values.length).reduce(0, (a, b) -> values[b] > values[a] ? b : a);
  }

  private static Scene scene(Trial trial, List<Partition> partitions) {
    Set<Need> needs =
        IndexFeatures.indices().stream()
            .flatMap(index -> ((BuiltInIndex) index).needs(Options.DEFAULTS).stream())
            .collect(Collectors.toSet());
    return new Scene(trial.space(), partitions, NoisePolicy.IGNORE, needs, false, Trial.ONE_THREAD);
  }

  private static void add(List<Lesson> lessons, Series series, double[] byK, boolean clustered) {
    Features.of(new Evidence(series, index -> curve(index, series), Options.DEFAULTS, true))
        .ifPresent(
            features -> {
              List<Integer> ks = features.ks();
              Verdict verdict =
                  top(byK) + 2 > ks.get(ks.size() - 1) ? Verdict.PAST_RANGE : Verdict.IN_RANGE;
              lessons.add(
                  new Lesson(
                      features,
                      ks.stream().mapToDouble(k -> byK[k - 2]).toArray(),
                      byK[top(byK)],
                      clustered ? verdict : Verdict.NO_CLUSTERS));
            });
  }

  private static Curve curve(Index index, Series series) {
    List<Score> scores = ((BuiltInIndex) index).score(series, Options.DEFAULTS);
    return new CurveValue(index, scores, List.of(), Optional.empty());
  }

  Optional<Example> forCandidates() {
    if (verdict == Verdict.NO_CLUSTERS || agreement[top(agreement)] < RECOVERED) {
      return Optional.empty();
    }
    Table table = features.candidates();
    return Optional.of(
        new Example(
            IntStream.range(0, table.rows()).mapToObj(table::row).toArray(float[][]::new),
            Network.softmax(Arrays.stream(agreement).map(value -> value / TIE).toArray())));
  }

  Example forOutline() {
    double[] target = new double[Verdict.values().length];
    target[verdict.ordinal()] = 1;
    return new Example(new float[][] {features.outline().row(0)}, target);
  }
}
