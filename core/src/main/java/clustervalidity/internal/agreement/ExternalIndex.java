package clustervalidity.internal.agreement;

import clustervalidity.index.Family;
import clustervalidity.index.Index;
import clustervalidity.index.Rule;
import clustervalidity.index.Score;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** An external index: what users are told about it, and how it is worked out. */
record ExternalIndex(
    String id,
    String name,
    List<String> aliases,
    Family family,
    Scale scale,
    String description,
    String formula,
    List<String> needs,
    String citation,
    ToDoubleFunction<Comparison> value)
    implements Index {

  /** Which way is better, and the range. */
  record Scale(Rule rule, double lower, double upper) {}

  @Override
  public Rule rule() {
    return scale.rule();
  }

  @Override
  public double lowerBound() {
    return scale.lower();
  }

  @Override
  public double upperBound() {
    return scale.upper();
  }

  Score score(Comparison comparison) {
    try {
      return Score.of(value.applyAsDouble(comparison));
    } catch (NotApplicableException e) {
      return Score.undefined(e.reason());
    }
  }

  @Override
  public String toString() {
    return id;
  }
}
