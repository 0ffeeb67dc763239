package clustervalidity.internal.weka;

import clustervalidity.cluster.Clusterer;
import clustervalidity.cluster.KMeans;
import clustervalidity.cluster.Linkage;
import clustervalidity.data.Distance;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Pca;
import java.util.Locale;
import weka.clusterers.AbstractValidityClusterer;
import weka.clusterers.ValidityLinkage;

/** What the options of one of this package's clusterers mean in the core. */
public record Recipe(Clusterer clusterer, Distance distance, Pca pca) {
  public static Recipe of(AbstractValidityClusterer scheme) {
    Pca pca = pca(scheme.getPca());
    if (scheme instanceof ValidityLinkage tree) {
      Linkage linkage =
          switch (tree.getLinkage()) {
            case WARD -> Linkage.WARD;
            case COMPLETE -> Linkage.COMPLETE;
            case AVERAGE -> Linkage.AVERAGE;
            case SINGLE -> Linkage.SINGLE;
          };
      Distance distance =
          switch (tree.getDistance()) {
            case EUCLIDEAN -> Distance.EUCLIDEAN;
            case MANHATTAN -> Distance.MANHATTAN;
            case CHEBYSHEV -> Distance.CHEBYSHEV;
            case COSINE -> Distance.COSINE;
          };
      return new Recipe(linkage, distance, pca);
    }
    return new Recipe(KMeans.of(), Distance.EUCLIDEAN, pca);
  }

  private static Pca pca(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.matches("[0-9]{1,9}")) {
      return Pca.of(Integer.parseInt(word));
    }
    return switch (word) {
      case "", "none" -> Pca.NONE;
      case "kaiser" -> Pca.KAISER;
      default ->
          throw new InvalidInputException(
              "pca cannot be '" + text + "'; give 'none', 'kaiser' or a number of components");
    };
  }
}
