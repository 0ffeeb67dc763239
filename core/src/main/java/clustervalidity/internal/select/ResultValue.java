package clustervalidity.internal.select;

import clustervalidity.select.Candidate;
import clustervalidity.select.Curve;
import clustervalidity.select.Result;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The one implementation of {@link Result}. */
public record ResultValue(
    int rows,
    List<String> columns,
    List<Integer> ks,
    List<String> partitions,
    List<Curve> indices,
    List<Curve> external,
    List<Candidate> recommended,
    List<String> notes,
    Map<String, String> settings,
    Optional<Data> data)
    implements Result {

  public ResultValue {
    columns = List.copyOf(columns);
    ks = List.copyOf(ks);
    partitions = List.copyOf(partitions);
    indices = List.copyOf(indices);
    external = List.copyOf(external);
    recommended = List.copyOf(recommended);
    notes = List.copyOf(notes);
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }
}
