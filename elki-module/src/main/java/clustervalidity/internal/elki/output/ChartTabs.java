package clustervalidity.internal.elki.output;

import clustervalidity.data.InvalidInputException;
import clustervalidity.report.Chart;
import clustervalidity.report.Charts;
import clustervalidity.select.Result;
import java.awt.BorderLayout;
import java.awt.Font;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/** A tab for each chart, with how to read it, and a last one for the report in text. */
final class ChartTabs {
  private final JTabbedPane tabs = new JTabbedPane();
  private Map<String, Chart> charts = Map.of();

  ChartTabs(String report) {
    JTextArea text = new JTextArea(report);
    text.setEditable(false);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize()));
    text.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
    tabs.addTab("Table and notes", new JScrollPane(text));
  }

  JTabbedPane component() {
    return tabs;
  }

  /** The charts that apply to the partition at a position, by the names of their tabs. */
  static Map<String, Chart> charts(Result result, int position) {
    Map<String, Chart> charts = new LinkedHashMap<>();
    if (result.ks().size() > 1) {
      offer(charts, "Agreement", () -> Charts.agreement(result));
      offer(charts, "Curves", () -> Charts.curves(result));
    }
    offer(charts, "Clusters", () -> Charts.scatter(result, position));
    offer(charts, "Silhouettes", () -> Charts.silhouette(result, position));
    offer(charts, "Centroid Index", () -> Charts.mapping(result, position));
    offer(charts, "Shared rows", () -> Charts.contingency(result, position));
    return charts;
  }

  private static void offer(Map<String, Chart> charts, String name, Supplier<Chart> chart) {
    try {
      charts.put(name, chart.get());
    } catch (InvalidInputException notApplicable) {
      // Without a reference there is no mapping, for one, and so no tab for it.
    }
  }

  /** Replaces the charts, and stays on the same tab so that clusterings can be compared. */
  void show(Map<String, Chart> shown) {
    String name = charts.isEmpty() ? "" : tabs.getTitleAt(tabs.getSelectedIndex());
    charts.keySet().forEach(old -> tabs.removeTabAt(0));
    charts = shown;
    shown.forEach(
        (title, chart) -> tabs.insertTab(title, null, page(chart), null, tabs.getTabCount() - 1));
    tabs.setSelectedIndex(Math.max(0, tabs.indexOfTab(name)));
  }

  Optional<Chart> selected() {
    int at = tabs.getSelectedIndex();
    return at < 0 ? Optional.empty() : Optional.ofNullable(charts.get(tabs.getTitleAt(at)));
  }

  private static JComponent page(Chart chart) {
    JPanel page = new JPanel(new BorderLayout());
    page.add(paragraph(chart.reading()), BorderLayout.NORTH);
    page.add(new JScrollPane(chart.component()));
    return page;
  }

  /** Text that wraps and, unlike a label, takes no name from the data for markup. */
  static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(UIManager.getFont("Label.font").deriveFont(Font.PLAIN));
    area.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    return area;
  }
}
