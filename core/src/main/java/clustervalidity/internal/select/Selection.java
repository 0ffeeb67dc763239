package clustervalidity.internal.select;

import clustervalidity.data.InvalidInputException;
import clustervalidity.index.Index;
import clustervalidity.internal.agreement.ExternalIndices;
import clustervalidity.internal.geometry.Need;
import clustervalidity.select.Catalogue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which indices a run reports. */
final class Selection {
  private Selection() {}

  static List<Index> of(Settings settings, boolean sweep) {
    Map<String, Index> chosen = new LinkedHashMap<>();
    if (settings.indices != null) {
      settings.indices.forEach(index -> chosen.putIfAbsent(index.id(), index));
    }
    if (settings.indices == null || settings.allIndices) {
      (settings.allIndices ? Catalogue.internal() : defaults(sweep))
          .forEach(index -> chosen.putIfAbsent(index.id(), index));
      if (settings.reference != null) {
        ExternalIndices.all().forEach(index -> chosen.putIfAbsent(index.id(), index));
      }
    }
    if (settings.decider != null) {
      chosen.putIfAbsent(settings.decider.id(), settings.decider);
    }
    for (Index index : chosen.values()) {
      if (index.family().isExternal() && settings.reference == null) {
        throw new InvalidInputException(
            "the index '"
                + index.id()
                + "' compares with known classes; name a class column, or leave the index out");
      }
    }
    return List.copyOf(chosen.values());
  }

  /** Without a sweep, an index that needs one could only say so. */
  private static List<Index> defaults(boolean sweep) {
    return Catalogue.defaults().stream()
        .filter(index -> sweep || !index.needs().contains(Need.NEIGHBOURS.words()))
        .toList();
  }
}
