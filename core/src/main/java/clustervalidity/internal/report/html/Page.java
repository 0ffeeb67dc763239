package clustervalidity.internal.report.html;

import static clustervalidity.internal.report.html.Html.element;

import clustervalidity.internal.report.Text;
import clustervalidity.internal.report.chart.Figure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What all reports share: the answer on top, and then sections with links to them. */
final class Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      {title}
      <style>
      {style}</style>
      </head>
      <body>
      """;

  private static final int LONGEST_LINK = 40;

  private final String answer;
  private final Html opening;
  private final List<Html> links = new ArrayList<>();
  private final List<Html> sections = new ArrayList<>();

  Page(String answer, Html... opening) {
    this.answer = answer;
    this.opening = Html.join(opening);
  }

  /** Adds a section, unless it is empty. */
  void section(String title, Html... content) {
    Html body = Html.join(content);
    if (!body.markup().isEmpty()) {
      String id = "section-" + (sections.size() + 1);
      links.add(
          new Html(
              "<a href='#"
                  + id
                  + "'>"
                  + Html.text(Text.shortened(title, LONGEST_LINK)).markup()
                  + "</a>"));
      sections.add(
          Html.join(
              new Html("\n<section id='" + id + "'>"),
              element("h2", title),
              body,
              new Html("</section>")));
    }
  }

  static Html figures(List<Figure> figures) {
    return figures.isEmpty()
        ? Html.join()
        : element("div.figures", Html.join(figures.stream().map(Page::figure)));
  }

  /** Shrinking a chart would shrink its text, so a phone gets a layout of its own, or scrolls. */
  private static Html figure(Figure figure) {
    Html picture = new Html(figure.inlineSvg(false));
    return element(
        figure.isWide() ? "figure.wide" : "figure",
        element("figcaption", element("h3", figure.title()), element("p.aside", figure.reading())),
        figure.fitsPhone()
            ? element(
                "div",
                element("div.screen", picture),
                element("div.phone", new Html(figure.inlineSvg(true))))
            : element(
                "div",
                element("p.aside swipe", "Scroll sideways to see it all."),
                element("div.scroll", picture)),
        new Html("\n"));
  }

  static Html settings(Map<String, String> settings) {
    return Html.table(
        "words",
        List.of("Setting", "Value"),
        settings.entrySet().stream()
            .map(setting -> Html.row(setting.getKey(), setting.getValue())));
  }

  String write() {
    Html header =
        element(
            "header",
            element("p.aside", "ClusterValidity report"),
            element("h1", answer),
            opening,
            element("nav", Html.join(links.stream())));
    return FRAME.replace("{style}", style()).replace("{title}", element("title", answer).markup())
        + element("main", header, Html.join(sections.stream())).markup()
        + "\n</body>\n</html>\n";
  }

  private static String style() {
    try (InputStream in = Page.class.getResourceAsStream("report.css")) {
      byte[] bytes = Objects.requireNonNull(in, "the jar lacks report.css").readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
