package clustervalidity.internal.weka;

import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;
import weka.core.TechnicalInformationHandler;

/** The papers that Weka shows for this package's clusterers. */
public final class Citations {
  private Citations() {}

  public static TechnicalInformation article(
      String author, String title, String journal, int year) {
    TechnicalInformation paper = new TechnicalInformation(TechnicalInformation.Type.ARTICLE);
    paper.setValue(Field.AUTHOR, author);
    paper.setValue(Field.TITLE, title);
    paper.setValue(Field.JOURNAL, journal);
    paper.setValue(Field.YEAR, Integer.toString(year));
    return paper;
  }

  /** The closing paragraph of a description. */
  public static String more(TechnicalInformationHandler scheme) {
    return "\n\nFor background, see:\n\n" + scheme.getTechnicalInformation();
  }

  public static TechnicalInformation silhouettes() {
    return article(
        "Peter J. Rousseeuw",
        "Silhouettes: a graphical aid to the interpretation and validation of cluster analysis",
        "Journal of Computational and Applied Mathematics",
        1987);
  }
}
