package clustervalidity.internal.select.recommend;

import clustervalidity.data.Execution;
import clustervalidity.internal.data.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Refits the recommendation's weights on generated sets. See docs/accuracy.md. */
public final class Fit {
  /** The sets with seeds below this are fitted on, and no others. */
  static final int SETS = Integer.getInteger("sets", 16_000);

  private Fit() {}

  /** Takes the folder for the weights. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    List<Lesson> lessons =
        Parallel.map(
                Execution.defaults(), "sweeping", SETS, seed -> Lesson.of(Trial.of(seed), seed))
            .stream()
            .flatMap(List::stream)
            .toList();
    List<String> names = lessons.get(0).features().candidates().names();
    List<Example> examples = lessons.stream().flatMap(l -> l.forCandidates().stream()).toList();
    write(
        folder.resolve(Recommender.CANDIDATE_WEIGHTS),
        names,
        new Trainer(names, 32, 1, 0.2).fit(examples, 30));
    names = lessons.get(0).features().outline().names();
    examples = lessons.stream().map(Lesson::forOutline).toList();
    write(
        folder.resolve(Recommender.OUTLINE_WEIGHTS),
        names,
        new Trainer(names, 24, Verdict.values().length, 0.05).fit(examples, 60));
  }

  static void write(Path file, List<String> inputs, float[][] weights) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add("# Fitted on generated data; docs/accuracy.md says how. One column per hidden unit.");
    for (int j = 0; j < weights.length; j++) {
      StringBuilder line =
          new StringBuilder(
              j < inputs.size()
                  ? inputs.get(j)
                  : j == inputs.size() ? Network.BIAS : Network.OUTPUT);
      for (float weight : weights[j]) {
        line.append(String.format(Locale.ROOT, " %.3f", weight));
      }
      lines.add(line.toString());
    }
    Files.writeString(file, String.join("\n", lines) + "\n");
  }
}
