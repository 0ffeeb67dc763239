package clustervalidity.internal.report.chart;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * JFreeSVG's output in fewer bytes. Quotes in text are escaped, so the patterns can meet only the
 * library's own markup.
 */
final class LeanSvg {
  private static final Pattern STYLE = Pattern.compile("style='[^']*'");
  private static final Pattern PATH = Pattern.compile("(?<= d=')[^']*");
  private static final Pattern STEP = Pattern.compile(" ?([ML]) (\\S+) (\\S+) ?");
  private static final Pattern WRAPPED_TEXT = Pattern.compile("<g>(<text [^<]*</text>)</g>");

  /** Defaults, what the root says once, and the digits that a float gains as a double. */
  private static final Pattern NEEDLESS =
      Pattern.compile(
          "(fill|stroke)-opacity: ?1\\.0;|font-family:[^;]*;|stroke-miterlimit:[^;]*;|(?<=\\.\\d{3})\\d+| ");

  private LeanSvg() {}

  static String of(String svg) {
    String paths = PATH.matcher(svg).replaceAll(path -> shorten(path.group()));
    String styles =
        STYLE.matcher(paths).replaceAll(style -> NEEDLESS.matcher(style.group()).replaceAll(""));
    return WRAPPED_TEXT.matcher(styles).replaceAll("$1");
  }

  /** A level or upright line needs only one of its coordinates. */
  private static String shorten(String path) {
    StringBuilder shorter = new StringBuilder();
    Matcher step = STEP.matcher(path);
    String x = "";
    String y = "";
    int end = 0;
    while (step.find()) {
      boolean continues = step.group(1).equals("L") && step.start() == end;
      shorter.append(path, end, step.start());
      if (continues && step.group(3).equals(y)) {
        shorter.append('H').append(step.group(2));
      } else if (continues && step.group(2).equals(x)) {
        shorter.append('V').append(step.group(3));
      } else {
        shorter.append(step.group(1)).append(step.group(2)).append(' ').append(step.group(3));
      }
      x = step.group(2);
      y = step.group(3);
      end = step.end();
    }
    return shorter.append(path, end, path.length()).toString();
  }
}
