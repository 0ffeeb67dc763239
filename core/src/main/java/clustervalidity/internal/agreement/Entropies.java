package clustervalidity.internal.agreement;

import java.util.Arrays;

/** The entropies of the two sides, alone and given the other, in bits. */
record Entropies(
    double clusters, double classes, double clustersGivenClasses, double classesGivenClusters) {
  private static final double LN_2 = Math.log(2);

  static Entropies of(Contingency table) {
    double n = table.total();
    return new Entropies(
        Arrays.stream(table.groupSizes()).mapToDouble(size -> bits(size, n)).sum() / n,
        Arrays.stream(table.classSizes()).mapToDouble(size -> bits(size, n)).sum() / n,
        table.sum((group, column, count) -> bits(count, table.classSize(column))) / n,
        table.sum((group, column, count) -> bits(count, table.groupSize(group))) / n);
  }

  private static double bits(int part, double whole) {
    return part * Math.log(whole / part) / LN_2;
  }

  /** Taken from the smaller entropy, which loses the fewest digits. */
  double mutualInformation() {
    return Math.max(
        0, clusters < classes ? clusters - clustersGivenClasses : classes - classesGivenClusters);
  }

  double variationOfInformation() {
    return clustersGivenClasses + classesGivenClusters;
  }

  double normalisedMutualInformation() {
    return explained(variationOfInformation(), clusters + classes);
  }

  double homogeneity() {
    return explained(classesGivenClusters, classes);
  }

  double completeness() {
    return explained(clustersGivenClasses, clusters);
  }

  /** Where there was nothing to explain, nothing is left unexplained. */
  private static double explained(double left, double entropy) {
    return entropy == 0 ? 1 : Math.max(0, 1 - left / entropy);
  }
}
