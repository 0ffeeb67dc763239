package clustervalidity.internal.weka.explorer;

import clustervalidity.report.Chart;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;

/** Tabs whose content is worked out, off the event thread, only when it is looked at. */
final class Pages {
  /** A tab. The work runs in the background, and what it gives on the event thread. */
  record Page(String title, Supplier<Supplier<JComponent>> work) {
    static <T> Page of(String title, Supplier<T> content, Function<T, JComponent> view) {
      return new Page(
          title,
          () -> {
            T ready = content.get();
            return () -> view.apply(ready);
          });
    }
  }

  /** In a lower page, the chart needs all the height. */
  private static final int ROOM_FOR_CAPTION = 330;

  private final JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
  private final Background drawing = new Background("chart");
  private final List<Page> pages = new ArrayList<>();
  private final List<Page> drawn = new ArrayList<>();
  private final Saver saver;

  Pages(Saver saver) {
    this.saver = saver;
    tabs.setName("pages");
    tabs.setMinimumSize(new Dimension(0, 0));
    tabs.addChangeListener(event -> drawSelected());
  }

  JComponent component() {
    return tabs;
  }

  /** Replaces the pages, and stays on the one with the same title. */
  void show(List<Page> next) {
    List<String> titles = next.stream().map(Page::title).toList();
    List<String> before = pages.stream().map(Page::title).toList();
    String selected = before.isEmpty() ? "" : before.get(tabs.getSelectedIndex());
    drawing.cancel();
    pages.clear();
    drawn.retainAll(titles.equals(before) ? next : List.of());
    // Otherwise the old chart stays until the new one is ready, so stepping through k is smooth.
    if (!titles.equals(before)) {
      tabs.removeAll();
      titles.forEach(title -> tabs.addTab(title, new JPanel(new BorderLayout())));
      tabs.setSelectedIndex(titles.isEmpty() ? -1 : Math.max(0, titles.indexOf(selected)));
    }
    pages.addAll(next);
    for (int tab = 0; tab < pages.size(); tab++) {
      if (tab != tabs.getSelectedIndex() && !drawn.contains(pages.get(tab))) {
        ((JPanel) tabs.getComponentAt(tab)).removeAll();
      }
    }
    drawSelected();
  }

  private void drawSelected() {
    if (pages.isEmpty() || drawn.contains(pages.get(tabs.getSelectedIndex()))) {
      return;
    }
    Page page = pages.get(tabs.getSelectedIndex());
    JPanel holder = (JPanel) tabs.getSelectedComponent();
    if (holder.getComponentCount() == 0) {
      fill(holder, Widgets.prose("Drawing..."));
    }
    drawing.start(
        page.work()::get,
        view -> {
          fill(holder, view.get());
          drawn.add(page);
        },
        reason -> fill(holder, Widgets.prose(reason)));
  }

  private static void fill(JPanel holder, JComponent content) {
    holder.removeAll();
    holder.add(content);
    holder.revalidate();
    holder.repaint();
  }

  /** A chart that may grow long, and scrolls. */
  Page chart(String title, Supplier<Chart> chart) {
    return Page.of(title, chart, ready -> captioned(Widgets.scrolling(picture(ready)), ready));
  }

  /** A chart of rows in a plane, which is best seen whole. */
  Page plot(String title, Supplier<Chart> chart) {
    return Page.of(title, chart, ready -> captioned(picture(ready), ready));
  }

  private JComponent picture(Chart chart) {
    JComponent picture = chart.component();
    picture.setName("chart");
    JMenuItem save = new JMenuItem("Save picture...");
    save.addActionListener(event -> saver.savePicture(chart));
    JPopupMenu menu = new JPopupMenu();
    menu.add(save);
    picture.setComponentPopupMenu(menu);
    return picture;
  }

  private static JComponent captioned(JComponent picture, Chart chart) {
    JTextArea caption = Widgets.prose(chart.reading());
    caption.setName("caption");
    caption.setFont(caption.getFont().deriveFont(caption.getFont().getSize2D() - 1));
    JPanel panel =
        new JPanel(new BorderLayout()) {
          @Override
          public void doLayout() {
            caption.setVisible(getHeight() >= ROOM_FOR_CAPTION);
            super.doLayout();
          }
        };
    panel.add(picture, BorderLayout.CENTER);
    panel.add(caption, BorderLayout.SOUTH);
    return panel;
  }

  static Page table(String title, Supplier<Grid.Content> content) {
    return Page.of(
        title,
        content,
        ready -> {
          JScrollPane pane = new JScrollPane();
          new Grid(title, ready).showIn(pane);
          return pane;
        });
  }

  static Page text(String title, Supplier<String> text) {
    return Page.of(
        title,
        text,
        ready -> {
          JTextArea area = new JTextArea(ready);
          area.setEditable(false);
          area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize()));
          return Widgets.scrolling(area);
        });
  }
}
