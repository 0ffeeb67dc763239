package clustervalidity.index;

/** The correlation on which Wiroonsri's NCI is built. */
public enum Correlation {
  /** Pearson's r, as in the paper's experiments. */
  PEARSON,
  /** Spearman's ρ, with mid-ranks. */
  SPEARMAN,
  /** Kendall's τ-b. */
  KENDALL
}
