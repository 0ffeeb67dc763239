package clustervalidity.internal.weka.explorer;

import clustervalidity.internal.data.Limits;
import clustervalidity.internal.select.Sweep;
import clustervalidity.internal.weka.Deciders;
import clustervalidity.internal.weka.Schemes;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.text.ParseException;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import weka.clusterers.Clusterer;
import weka.clusterers.ValidityKMeans;
import weka.core.Instances;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;

/** The settings of the next run. */
final class Form {
  private final GenericObjectEditor editor = new GenericObjectEditor();
  private final PropertyPanel editorPanel = new PropertyPanel(editor);
  private final JSpinner minK =
      spinner("minK", 1, "At 1, the answer may be that there are no clusters");
  private final JSpinner maxK = spinner("maxK", 2, "The largest k to try");
  private final JComboBox<String> decider = new JComboBox<>(Deciders.ALL.toArray(String[]::new));
  private final AttributeChoice attributes = new AttributeChoice();
  private final IndexPicker picker = new IndexPicker();
  private final JButton indices =
      Widgets.button("", "Choose the indices to report", this::pickIndices);
  private final JButton ignore =
      Widgets.button("", "Choose attributes to leave out", this::pickIgnored);
  private int usualMaxK = 2;

  Form() {
    editor.setClassType(Clusterer.class);
    editor.setValue(new ValidityKMeans());
    editor.addPropertyChangeListener(event -> refresh());
    decider.setName("decideBy");
    decider.setPrototypeDisplayValue(Deciders.RECOMMENDATION);
    decider.setMaximumRowCount(20);
    decider.setToolTipText("The recommendation weighs several indices; or let one pick k");
    Stream.of(indices, ignore).forEach(button -> button.setMargin(new Insets(2, 2, 2, 2)));
    refresh();
  }

  private static JSpinner spinner(String name, int least, String tip) {
    JSpinner spinner = new JSpinner(new SpinnerNumberModel(least, least, Limits.CLUSTERS, 1));
    JSpinner.NumberEditor field = new JSpinner.NumberEditor(spinner, "0");
    field.getTextField().setColumns(2);
    spinner.setEditor(field);
    spinner.setName(name);
    spinner.setToolTipText(tip);
    return spinner;
  }

  JComponent clustererBar() {
    JPanel bar = new JPanel(new BorderLayout());
    bar.add(editorPanel);
    return Widgets.titled("Clusterer", bar);
  }

  JComponent options() {
    JPanel range = new JPanel(new GridBagLayout());
    GridBagConstraints stretch = new GridBagConstraints();
    stretch.fill = GridBagConstraints.HORIZONTAL;
    stretch.weightx = 1;
    range.add(minK, stretch);
    range.add(new JLabel("  to  "));
    range.add(maxK, stretch);
    JPanel panel = new JPanel(new GridBagLayout());
    addLine(panel, "k from", range);
    addLine(panel, "Decide by", decider);
    addLine(panel, "Class", attributes.classBox());
    panel.add(Widgets.row(indices, ignore), restOfLine());
    return Widgets.titled("Options", panel);
  }

  private static void addLine(JPanel panel, String text, Component field) {
    GridBagConstraints start = new GridBagConstraints();
    start.anchor = GridBagConstraints.WEST;
    start.insets = new Insets(2, 0, 2, Widgets.GAP);
    JLabel label = new JLabel(text);
    label.setLabelFor(field);
    panel.add(label, start);
    panel.add(field, restOfLine());
  }

  private static GridBagConstraints restOfLine() {
    GridBagConstraints rest = new GridBagConstraints();
    rest.gridwidth = GridBagConstraints.REMAINDER;
    rest.fill = GridBagConstraints.HORIZONTAL;
    rest.weightx = 1;
    rest.insets = new Insets(2, 0, 2, 0);
    return rest;
  }

  /** The largest k follows the data, unless the user has changed it. */
  void setInstances(Instances data) {
    boolean untouched = value(maxK) == usualMaxK;
    usualMaxK = Sweep.defaultMaxK(data.numInstances());
    if (untouched) {
      maxK.setValue(usualMaxK);
    }
    attributes.setInstances(data);
    refresh();
  }

  void ignore(String attribute) {
    attributes.ignore(attribute);
    refresh();
  }

  Request request(Instances data) {
    editorPanel.addToHistory();
    Instances copy = new Instances(data);
    copy.setClassIndex(attributes.classIndex());
    return new Request(
        Schemes.copy((Clusterer) editor.getValue()),
        copy,
        attributes.ignored(),
        value(minK),
        value(maxK),
        String.valueOf(decider.getSelectedItem()),
        picker.indices(),
        picker.isExact());
  }

  /** What was typed counts even if the field still has the focus. */
  private static int value(JSpinner spinner) {
    try {
      spinner.commitEdit();
    } catch (ParseException e) {
      ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setValue(spinner.getValue());
    }
    return (Integer) spinner.getValue();
  }

  private void pickIndices() {
    picker.edit(indices);
    refresh();
  }

  private void pickIgnored() {
    attributes.editIgnored(ignore);
    refresh();
  }

  private void refresh() {
    boolean sweeps = editor.getValue() instanceof Clusterer scheme && Schemes.hasK(scheme);
    Stream.of(minK, maxK, decider).forEach(field -> field.setEnabled(sweeps));
    indices.setText("Indices (" + picker.indices().size() + ")...");
    int ignored = attributes.ignored().size();
    ignore.setText(ignored == 0 ? "Ignore..." : "Ignore (" + ignored + ")...");
  }
}
