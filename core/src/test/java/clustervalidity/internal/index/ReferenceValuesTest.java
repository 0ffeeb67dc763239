package clustervalidity.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import clustervalidity.index.Score;
import clustervalidity.select.Curve;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import clustervalidity.testing.ReferenceCase;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceValuesTest {
  @ParameterizedTest
  @MethodSource("clustervalidity.testing.ReferenceCase#all")
  void valuesAndPicksMatch(ReferenceCase reference) {
    Result result =
        Validator.defaults()
            .indices("all")
            .maxK(reference.maxK())
            .score(reference.points(), reference.partitions());
    List<String> differences = new ArrayList<>();
    JsonNode indices = reference.expected().get("indices");
    for (var entry : indices.properties()) {
      Curve curve = result.curve(entry.getKey()).orElseThrow();
      JsonNode values = entry.getValue().get("values");
      for (int at = 0; at < values.size(); at++) {
        if (!same(curve.scores().get(at), values.get(at))) {
          differences.add(
              entry.getKey()
                  + " at k = "
                  + (at + 2)
                  + ": "
                  + curve.scores().get(at)
                  + ", not "
                  + values.get(at));
        }
      }
      JsonNode best = entry.getValue().get("best");
      if (best != null && curve.best().orElse(0) != best.asInt()) {
        differences.add(entry.getKey() + " picks " + curve.best() + ", not " + best);
      }
    }
    assertThat(indices.size()).isEqualTo(74);
    assertThat(differences).isEmpty();
  }

  private static boolean same(Score score, JsonNode expected) {
    if (expected.isNull() || !score.isDefined()) {
      return expected.isNull() && !score.isDefined();
    }
    return Math.abs(score.value() - expected.asDouble())
        <= Math.max(1e-10, 1e-7 * Math.abs(expected.asDouble()));
  }
}
