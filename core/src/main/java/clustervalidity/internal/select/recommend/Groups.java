package clustervalidity.internal.select.recommend;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0. */
final class Groups {
  private final int[] parents;

  Groups(int count) {
    parents = IntStream.range(0, count).toArray();
  }

  int root(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** The joined group keeps the root of the second. */
  void join(int member, int into) {
    parents[root(member)] = root(into);
  }
}
