package clustervalidity.data;

import org.jspecify.annotations.Nullable;

/** How many principal components replace the scaled attributes. */
public final class Pca {
  /** The attributes stay as they are. */
  public static final Pca NONE = new Pca(0);

  /** Kaiser's rule: components whose variance exceeds the attributes' mean variance. */
  public static final Pca KAISER = new Pca(-1);

  private final int components;

  private Pca(int components) {
    this.components = components;
  }

  /** The first so many components. */
  public static Pca of(int components) {
    if (components < 1) {
      throw new InvalidInputException(
          "PCA cannot keep " + components + " components; ask for 1 or more");
    }
    return new Pca(components);
  }

  /** How many to keep of these variances, which descend and add up to {@code columns × mean}. */
  int keep(double[] variances, double mean) {
    if (components > 0) {
      return Math.min(components, variances.length);
    }
    int kept = 1;
    while (kept < variances.length && variances[kept] > mean) {
      kept++;
    }
    return kept;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pca pca && pca.components == components;
  }

  @Override
  public int hashCode() {
    return components;
  }

  @Override
  public String toString() {
    return components == 0 ? "none" : components < 0 ? "kaiser" : Integer.toString(components);
  }
}
