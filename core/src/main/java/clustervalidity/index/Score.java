package clustervalidity.index;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A finite value, an estimate with its standard error, or undefined with a reason. */
public final class Score {
  private final double value;
  private final double standardError;
  private final @Nullable String reason;

  private Score(double value, double standardError, @Nullable String reason) {
    this.value = value;
    this.standardError = standardError;
    this.reason = reason;
  }

  /** An exact value; undefined if it is not finite. */
  public static Score of(double value) {
    // Adding 0 turns −0 into 0.
    return Double.isFinite(value) ? new Score(value + 0.0, Double.NaN, null) : notFinite();
  }

  /** An estimate; undefined if either number is not finite. */
  public static Score estimate(double value, double standardError) {
    return Double.isFinite(value) && Double.isFinite(standardError)
        ? new Score(value + 0.0, standardError, null)
        : notFinite();
  }

  /** No value, for the reason given as a clause: "two centroids coincide". */
  public static Score undefined(String reason) {
    return new Score(Double.NaN, Double.NaN, reason);
  }

  private static Score notFinite() {
    return undefined("the formula gives no finite number");
  }

  /** Whether there is a value. */
  public boolean isDefined() {
    return reason == null;
  }

  /**
   * The value or estimate.
   *
   * @throws ArithmeticException with the reason, if it is undefined
   */
  public double value() {
    if (reason != null) {
      throw new ArithmeticException("the index is undefined: " + reason);
    }
    return value;
  }

  /** The standard error, if this is an estimate. */
  public OptionalDouble standardError() {
    return Double.isNaN(standardError) ? OptionalDouble.empty() : OptionalDouble.of(standardError);
  }

  /** Why it is undefined, if it is. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Score score
        && Double.compare(value, score.value) == 0
        && Double.compare(standardError, score.standardError) == 0
        && Objects.equals(reason, score.reason);
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, standardError, reason);
  }

  @Override
  public String toString() {
    if (reason != null) {
      return "undefined: " + reason;
    }
    return Double.isNaN(standardError) ? Double.toString(value) : value + " ± " + standardError;
  }
}
