package clustervalidity.internal.study;

import java.util.List;
import java.util.OptionalInt;

/**
 * How one index did on one data set. An abstention is charged the worst that an answer could have
 * done, so that it never pays.
 *
 * @param k its pick, unless it abstained
 * @param error the distance from the target (Todeschini et al., eq. 18)
 * @param mu how far the pick moves when the largest k moves by one (eq. 19)
 * @param peak the target's place among its peaks, from 1, if the target is one
 * @param rank that place, or else the last of all k
 */
public record Pick(OptionalInt k, int error, double mu, OptionalInt peak, int rank) {
  /** Judges the ranked peaks over the range of k, and over ranges one shorter and one longer. */
  static Pick of(
      List<Integer> peaks,
      List<Integer> shorter,
      List<Integer> longer,
      int target,
      List<Integer> ks) {
    int largest = ks.get(ks.size() - 1);
    // The recommendation can answer 1, which is in no range.
    int lastRank = ks.size() + 1;
    OptionalInt peak =
        peaks.contains(target) ? OptionalInt.of(peaks.indexOf(target) + 1) : OptionalInt.empty();
    // The widest swing is from 1 to one past the largest k.
    double mu =
        peaks.isEmpty() || shorter.isEmpty() || longer.isEmpty()
            ? mu(1, 1, largest + 1)
            : mu(shorter.get(0), peaks.get(0), longer.get(0));
    return peaks.isEmpty()
        ? new Pick(OptionalInt.empty(), Math.max(target - 1, largest - target), mu, peak, lastRank)
        : new Pick(
            OptionalInt.of(peaks.get(0)),
            Math.abs(peaks.get(0) - target),
            mu,
            peak,
            peak.orElse(lastRank));
  }

  private static double mu(int shorter, int pick, int longer) {
    return (Math.abs(shorter - pick) + Math.abs(shorter - longer) + Math.abs(pick - longer)) / 3.0;
  }
}
