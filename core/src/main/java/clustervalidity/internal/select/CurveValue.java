package clustervalidity.internal.select;

import clustervalidity.index.Index;
import clustervalidity.index.Score;
import clustervalidity.select.Curve;
import java.util.List;
import java.util.Optional;

/** The one implementation of {@link Curve}. */
public record CurveValue(
    Index index, List<Score> scores, List<Integer> peaks, Optional<String> bestPartition)
    implements Curve {
  public CurveValue {
    scores = List.copyOf(scores);
    peaks = List.copyOf(peaks);
  }
}
