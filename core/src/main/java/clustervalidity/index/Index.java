package clustervalidity.index;

import java.util.List;

/** What users are told about an index. Help, GUI lists and the catalogue all derive from it. */
public interface Index {
  /** The id in flags and JSON: lower case, with hyphens. */
  String id();

  /** The name from the literature. */
  default String name() {
    return id();
  }

  /** Other ids that find it. */
  default List<String> aliases() {
    return List.of();
  }

  /** Its kind. */
  Family family();

  /** Which way is better, and how it picks k. */
  Rule rule();

  /** What it measures, in a sentence. */
  default String description() {
    return "";
  }

  /** The formula, in plain text. */
  default String formula() {
    return "";
  }

  /** The least possible value, or −∞. */
  default double lowerBound() {
    return Double.NEGATIVE_INFINITY;
  }

  /** The greatest possible value, or +∞. */
  default double upperBound() {
    return Double.POSITIVE_INFINITY;
  }

  /** What it needs beyond a partition, in words, such as "Euclidean distance". */
  default List<String> needs() {
    return List.of();
  }

  /** Its source, by author and title. */
  default String citation() {
    return "";
  }
}
