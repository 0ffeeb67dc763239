package clustervalidity.internal.weka;

import static clustervalidity.internal.weka.Hands.act;
import static clustervalidity.internal.weka.Hands.await;
import static clustervalidity.internal.weka.Hands.find;
import static clustervalidity.internal.weka.Hands.get;
import static clustervalidity.internal.weka.Hands.named;
import static clustervalidity.internal.weka.Hands.press;
import static clustervalidity.internal.weka.Hands.shoot;

import java.awt.Component;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.SortOrder;
import javax.swing.SwingUtilities;
import weka.clusterers.AbstractClusterer;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSource;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyDialog;
import weka.gui.PropertyPanel;
import weka.gui.WorkbenchApp;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/** Works Weka's windows as a user would. It runs in a JVM that knows only Weka. */
final class Tour {
  private final Properties seen = new Properties();
  private final Path folder;
  private final JFrame frame;
  private final PreprocessPanel preprocess;

  private Tour(Path folder) throws Exception {
    this.folder = folder;
    frame = find(JFrame.class, any -> true);
    preprocess = find(PreprocessPanel.class, any -> true);
    await("the data", () -> preprocess.getInstances() != null);
    act(() -> frame.setLocation(0, 0));
  }

  /** Takes the window, the file to open, and the folder to work in. */
  public static void main(String[] args) {
    try {
      boolean explorer = args[0].equals("explorer");
      if (explorer) {
        Explorer.main(new String[] {args[1]});
      } else {
        WorkbenchApp.main(new String[] {args[1]});
      }
      Tour tour = new Tour(Path.of(args[2]));
      if (explorer) {
        tour.explorer();
      } else {
        tour.workbench();
      }
      try (Writer out = Files.newBufferedWriter(tour.folder.resolve(args[0] + ".properties"))) {
        tour.seen.store(out, null);
      }
      System.exit(0);
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private void explorer() throws Exception {
    openTab("Validity");
    shoot("welcome");
    start();
    note("answer", named(JTextArea.class, "answer")::getText);
    note("details", named(JTextArea.class, "details")::getText);
    noteColumns("columns");
    named(Component.class, "chart");
    shoot("small");
    act(() -> frame.setSize(1100, 760));
    notePages("pages");
    sortAndClick();
    saveReport();
    addClusters();
    note("classAfterAdding", named(JComboBox.class, "class")::getSelectedItem);
    act(preprocess::undo);
    await("undo", () -> preprocess.getInstances().attribute("cluster") == null);
    note("attributesAfterUndo", () -> preprocess.getInstances().numAttributes());
    tickAnIndex();
    compare();
    oddRuns();
    clusterPanel();
    stopLongRuns();
  }

  private void workbench() throws Exception {
    JToggleButton tab =
        find(JToggleButton.class, b -> b.isEnabled() && "Validity".equals(b.getText()));
    act(tab::doClick);
    start();
    note("answer", named(JTextArea.class, "answer")::getText);
    act(() -> frame.setSize(1100, 760));
    named(Component.class, "chart");
    shoot("workbench");
    addClusters();
  }

  private void note(String what, Callable<Object> question) throws Exception {
    seen.setProperty(what, String.valueOf(get(question)));
  }

  private void openTab(String title) throws Exception {
    JTabbedPane tabs = find(JTabbedPane.class, pane -> pane.indexOfTab(title) >= 0);
    await(title, () -> tabs.isEnabledAt(tabs.indexOfTab(title)));
    act(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  private void start() throws Exception {
    press("Start");
    Hands.button("Start");
  }

  private PropertyPanel choose(String scheme) throws Exception {
    PropertyPanel panel = find(PropertyPanel.class, any -> true);
    // Weka's panel keeps its editor to itself.
    var field = PropertyPanel.class.getDeclaredField("m_Editor");
    field.setAccessible(true);
    GenericObjectEditor editor = (GenericObjectEditor) field.get(panel);
    Object clusterer = AbstractClusterer.forName("weka.clusterers." + scheme, null);
    act(() -> editor.setValue(clusterer));
    return panel;
  }

  private void noteColumns(String what) throws Exception {
    JTable table = named(JTable.class, "scores");
    note(
        what,
        () ->
            String.join(
                " ",
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(table::getColumnName)
                    .toList()));
  }

  /** Notes the pages that show a chart, a table or a text, and not the reason why they cannot. */
  private void notePages(String what) throws Exception {
    JTabbedPane pages = named(JTabbedPane.class, "pages");
    List<String> drawn = new ArrayList<>();
    for (String title :
        get(() -> IntStream.range(0, pages.getTabCount()).mapToObj(pages::getTitleAt).toList())) {
      act(() -> pages.setSelectedIndex(pages.indexOfTab(title)));
      await(
          title,
          () ->
              Hands.showing(JTextArea.class, text -> text.getText().equals("Drawing..."))
                  .isEmpty());
      if (get(() -> Hands.within(pages.getSelectedComponent()).count() > 2)) {
        drawn.add(title);
      }
      shoot(what + "-" + title.replace(' ', '-'));
    }
    seen.setProperty(what, drawn.toString());
  }

  private void sortAndClick() throws Exception {
    JTable table = named(JTable.class, "scores");
    int column = get(() -> table.getColumnModel().getColumnIndex("silhouette"));
    for (int clicks = 0; clicks < 2; clicks++) {
      Hands.click(table.getTableHeader(), get(() -> table.getTableHeader().getHeaderRect(column)));
    }
    await(
        "the order",
        () -> table.getRowSorter().getSortKeys().get(0).getSortOrder() == SortOrder.DESCENDING);
    note("topBySilhouette", () -> table.getModel().getValueAt(table.convertRowIndexToModel(0), 0));
    openTab("Means");
    int row = get(() -> table.convertRowIndexToView(3));
    act(() -> table.scrollRectToVisible(table.getCellRect(row, 0, true)));
    Hands.click(table, get(() -> table.getCellRect(row, 0, true)));
    note(
        "clustersShownForFive",
        find(JTable.class, t -> "Means".equals(t.getName()) && t.getRowCount() > 3)::getRowCount);
  }

  private void saveReport() throws Exception {
    press("Save report");
    JFileChooser chooser = find(JFileChooser.class, any -> true);
    act(() -> chooser.setSelectedFile(folder.resolve("report").toFile()));
    act(chooser::approveSelection);
    await("the report", () -> Files.exists(folder.resolve("report.html")));
  }

  private void addClusters() throws Exception {
    press("Add to data");
    await("the attribute", () -> preprocess.getInstances().attribute("cluster") != null);
    note("added", () -> preprocess.getInstances().attribute("cluster"));
  }

  private void tickAnIndex() throws Exception {
    press("Indices");
    JTable list = find(JTable.class, table -> table.getTableHeader() == null);
    int row =
        get(
            () ->
                IntStream.range(0, list.getRowCount())
                    .filter(r -> list.getValueAt(r, 1).toString().strip().equals("c-index"))
                    .findFirst()
                    .orElseThrow());
    act(() -> list.changeSelection(row, 1, false, false));
    act(() -> list.setValueAt(true, row, 0));
    shoot("indices");
    press("OK");
    choose("SimpleKMeans");
    start();
    noteColumns("columnsAfterTicking");
  }

  private void compare() throws Exception {
    press("Compare");
    named(JTable.class, "comparison");
    note("comparison", named(JTextArea.class, "answer")::getText);
    note("comparisonDetails", named(JTextArea.class, "details")::getText);
    notePages("comparisonPages");
  }

  private void oddRuns() throws Exception {
    JSpinner least = named(JSpinner.class, "minK");
    act(() -> least.setValue(30));
    start();
    note("badRange", named(JTextArea.class, "details")::getText);
    shoot("error");
    act(() -> least.setValue(1));
    choose("Cobweb");
    start();
    note("cobweb", named(JTextArea.class, "answer")::getText);
    named(Component.class, "chart");
    shoot("cobweb");
  }

  private void clusterPanel() throws Exception {
    openTab("Cluster");
    PropertyPanel panel = choose("ChooseK");
    press("Start");
    note(
        "clusterPanel",
        find(JTextArea.class, text -> text.getText().contains("Clustered Instances"))::getText);
    shoot("cluster-panel");
    SwingUtilities.invokeLater(panel::showPropertyDialog);
    PropertyDialog options = find(PropertyDialog.class, any -> true);
    act(() -> options.setLocation(500, 120));
    shoot("options");
    press("OK");
    panel = choose("ValidityLinkage");
    SwingUtilities.invokeLater(panel::showPropertyDialog);
    find(PropertyDialog.class, any -> true);
    shoot("options-linkage");
    press("OK");
  }

  private void stopLongRuns() throws Exception {
    Instances large = DataSource.read(folder.resolve("large.arff").toString());
    act(() -> preprocess.setInstances(large));
    openTab("Validity");
    JList<?> runs = named(JList.class, "runs");
    note("runsBeforeStops", () -> runs.getModel().getSize());
    AtomicLong longest = Hands.timeEvents();
    for (String scheme : List.of("ValidityLinkage", "SimpleKMeans", "EM")) {
      choose(scheme);
      stopOnce(scheme);
    }
    note("runsAfterStops", () -> runs.getModel().getSize());
    choose("FarthestFirst");
    JSpinner most = named(JSpinner.class, "maxK");
    act(() -> most.setValue(14));
    start();
    notePages("large");
    note("longestEvent", longest::get);
  }

  private void stopOnce(String scheme) throws Exception {
    JButton start = Hands.button("Start");
    press("Start");
    Thread worker =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().equals("validity-run"))
            .findFirst()
            .orElseThrow();
    await("work", () -> Hands.work(worker) > 700);
    shoot("running");
    press("Stop");
    note("readyAfterStop." + scheme, start::isEnabled);
    long atStop = Hands.work(worker);
    long last = atStop;
    while (worker.isAlive()) {
      last = Math.max(last, Hands.work(worker));
      worker.join(5);
    }
    seen.setProperty("workAfterStop." + scheme, Long.toString(last - atStop));
  }
}
