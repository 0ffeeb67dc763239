package clustervalidity.internal.select.recommend;

import clustervalidity.data.Distance;
import clustervalidity.data.Space;
import clustervalidity.index.Index;
import clustervalidity.internal.select.CandidateValue;
import clustervalidity.select.Candidate;
import clustervalidity.select.Catalogue;
import java.util.List;
import java.util.OptionalDouble;

/** Ranks the values of k by the peaks of the best single index. */
public final class Recommender {
  private Recommender() {}

  /** The indices that it will ask for, so that their shared work can be planned. */
  public static List<Index> indices(Space space) {
    return List.of(
        Catalogue.get(
            space.distance().equals(Distance.EUCLIDEAN) ? "wemmert-gancarski" : "silhouette"));
  }

  /** The answer and the runner-ups. */
  public static List<Candidate> recommend(Evidence evidence, List<String> notes) {
    Index index = indices(evidence.series().space()).get(0);
    List<Integer> peaks = evidence.curves().apply(index).peaks();
    List<Integer> ks = evidence.series().ks();
    if (ks.size() > 1 && !peaks.isEmpty() && peaks.get(0).equals(ks.get(ks.size() - 1))) {
      notes.add("the best k is the largest that was tried; widen the range of k");
    }
    return peaks.stream()
        .<Candidate>map(k -> new CandidateValue(k, OptionalDouble.empty(), List.of(index.id())))
        .toList();
  }
}
