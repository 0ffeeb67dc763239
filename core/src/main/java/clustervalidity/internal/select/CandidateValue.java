package clustervalidity.internal.select;

import clustervalidity.select.Candidate;
import java.util.List;
import java.util.OptionalDouble;

/** The one implementation of {@link Candidate}. */
public record CandidateValue(int k, OptionalDouble support, List<String> carriedBy)
    implements Candidate {
  public CandidateValue {
    carriedBy = List.copyOf(carriedBy);
  }
}
