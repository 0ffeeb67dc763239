package clustervalidity.internal.weka.explorer;

import clustervalidity.internal.report.Answer;
import clustervalidity.internal.weka.Output;
import clustervalidity.internal.weka.explorer.Pages.Page;
import clustervalidity.report.Charts;
import clustervalidity.select.Result;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** The right of the tab: the answer, a table, and pages of charts. */
final class ResultView {
  /** The Text page has them all. */
  private static final int NOTES_SHOWN = 3;

  private static final double TABLE_SHARE = 0.3;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTextArea headline = Widgets.prose("");
  private final JTextArea details = Widgets.prose("");
  private final JTextArea notes = Widgets.prose("");
  private final JScrollPane table = new JScrollPane();
  private final JSplitPane split;
  private final Pages pages;
  private final Background comparing = new Background("comparison");

  ResultView(Saver saver) {
    pages = new Pages(saver);
    headline.setName("answer");
    details.setName("details");
    notes.setName("notes");
    Font font = headline.getFont();
    headline.setFont(font.deriveFont(Font.BOLD, font.getSize2D() * 1.2f));
    notes.setForeground(Widgets.blend(notes.getForeground(), panel.getBackground(), 0.3));
    JPanel answer = new JPanel(new BorderLayout());
    answer.setBorder(BorderFactory.createEmptyBorder(0, 0, Widgets.GAP, 0));
    answer.add(headline, BorderLayout.NORTH);
    answer.add(details, BorderLayout.CENTER);
    answer.add(notes, BorderLayout.SOUTH);
    table.setMinimumSize(new Dimension(0, 0));
    table.setPreferredSize(new Dimension(0, 0));
    pages.component().setPreferredSize(new Dimension(0, 0));
    split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, table, pages.component());
    split.setBorder(BorderFactory.createEmptyBorder());
    split.setResizeWeight(TABLE_SHARE);
    split.setOneTouchExpandable(true);
    panel.add(answer, BorderLayout.NORTH);
    panel.add(split, BorderLayout.CENTER);
    Widgets.titled("Result", panel).setMinimumSize(new Dimension(0, 0));
    showWelcome();
  }

  JComponent component() {
    return panel;
  }

  void showWelcome() {
    showMessage(
        "How many clusters are there?",
        "Press Start to cluster the data at each k of the range and score the partitions. "
            + "Then click a k in the table to see its clusters.");
  }

  void showMessage(String title, String text) {
    say(title, text, List.of());
    split.setVisible(false);
    table.setViewportView(null);
    table.setRowHeaderView(null);
    pages.show(List.of());
  }

  private void say(String title, String text, List<String> remarks) {
    comparing.cancel();
    headline.setText(title);
    details.setText(text);
    details.setVisible(!text.isEmpty());
    String more = remarks.size() > NOTES_SHOWN ? "\nThe Text page has more notes." : "";
    notes.setText(
        remarks.stream()
            .limit(NOTES_SHOWN)
            .map(note -> "Note: " + Output.inWekasWords(note) + ".")
            .collect(Collectors.joining("\n", "", more)));
    notes.setVisible(!remarks.isEmpty());
  }

  void show(Run run) {
    Result result = run.result();
    // What carried the answer goes below it, so that the answer keeps to one line.
    List<String> answer = List.of(run.headline().split(", (?=carried by)", 2));
    Stream<String> carriers = answer.stream().skip(1).map(clause -> "It is " + clause);
    say(
        answer.get(0) + (answer.size() > 1 ? "." : ""),
        Stream.concat(carriers, Answer.details(result).stream()).collect(Collectors.joining(" ")),
        result.notes());
    if (result.ks().size() == 1) {
      showTable("scores", Tables.sideBySide(result, List.of(0), List.of("score")));
      showPartition(run, overviews(run));
    } else {
      showSweep(run);
    }
  }

  private void showSweep(Run run) {
    Result result = run.result();
    Grid grid = showTable("scores", Tables.scores(result));
    grid.setRowSelectionInterval(run.position(), run.position());
    SwingUtilities.invokeLater(() -> centreSelection(grid));
    List<Page> overviews = overviews(run);
    grid.getSelectionModel()
        .addListSelectionListener(
            event -> {
              int row = grid.getSelectedRow();
              if (row >= 0 && grid.convertRowIndexToModel(row) != run.position()) {
                run.select(grid.convertRowIndexToModel(row));
                showPartition(run, overviews);
              }
            });
    showPartition(run, overviews);
  }

  private Grid showTable(String name, Grid.Content content) {
    Grid grid = new Grid(name, content);
    grid.showIn(table);
    split.setVisible(true);
    return grid;
  }

  private void centreSelection(Grid grid) {
    panel.validate();
    Rectangle around = grid.getCellRect(grid.getSelectedRow(), 0, true);
    around.grow(0, (table.getViewport().getHeight() - around.height) / 2);
    grid.scrollRectToVisible(around);
  }

  /** The pages that are the same at every k. */
  private List<Page> overviews(Run run) {
    Result result = run.result();
    Page text = Pages.text("Text", run::text);
    return result.ks().size() == 1
        ? List.of(text)
        : List.of(
            pages.chart("Curves", () -> Charts.curves(result)),
            pages.chart("Agreement", () -> Charts.agreement(result)),
            text);
  }

  private void showPartition(Run run, List<Page> overviews) {
    Result result = run.result();
    int position = run.position();
    List<Page> all = new ArrayList<>();
    all.add(pages.plot("Clusters", () -> Charts.scatter(result, position)));
    all.add(pages.chart("Silhouette", () -> Charts.silhouette(result, position)));
    all.add(
        Pages.table("Means", () -> Tables.means(run.partition(position), run.profile(position))));
    if (run.data().classIndex() >= 0) {
      all.add(pages.chart("Classes", () -> Charts.contingency(result, position)));
      all.add(pages.plot("Mapping", () -> Charts.mapping(result, position)));
    }
    all.addAll(overviews);
    pages.show(all);
  }

  void compare(Run first, Run second) {
    Comparison.Side a = new Comparison.Side("A", first, first.position());
    Comparison.Side b = new Comparison.Side("B", second, second.position());
    showMessage("Comparing...", "");
    comparing.start(
        () -> new Comparison(a, b),
        comparison -> {
          say(comparison.headline(), comparison.details(), comparison.notes());
          showTable("comparison", comparison.scores());
          pages.show(
              List.of(
                  pages.chart("Shared rows", comparison::contingency),
                  pages.plot("Mapping", comparison::mapping)));
        },
        reason -> showMessage("These runs cannot be compared.", reason));
  }
}
