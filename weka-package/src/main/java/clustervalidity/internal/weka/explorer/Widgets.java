package clustervalidity.internal.weka.explorer;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.Arrays;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** The small parts that the tab is made of, in whichever look and feel Weka has. */
final class Widgets {
  static final int GAP = 5;

  private Widgets() {}

  static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setToolTipText(tip);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Components of equal width, side by side. */
  static JPanel row(Component... components) {
    JPanel row = new JPanel(new GridLayout(1, 0, GAP, 0));
    Arrays.stream(components).forEach(row::add);
    return row;
  }

  static <T extends JComponent> T titled(String title, T component) {
    component.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createTitledBorder(title),
            BorderFactory.createEmptyBorder(0, GAP, GAP, GAP)));
    return component;
  }

  /** Wrapping text that looks like a label, can be copied, and never reads markup. */
  static JTextArea prose(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setBackground(new Color(0, true));
    area.setBorder(BorderFactory.createEmptyBorder(2, GAP, 2, GAP));
    area.setFont(UIManager.getFont("Label.font").deriveFont(Font.PLAIN));
    if (area.getCaret() instanceof DefaultCaret caret) {
      caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }
    return area;
  }

  static JScrollPane scrolling(Component view) {
    JScrollPane pane = new JScrollPane(view);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getVerticalScrollBar().setUnitIncrement(16);
    return pane;
  }

  /** Swing would read a name from the data that starts with a tag as markup. */
  static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** A colour part of the way to another, so that tints suit dark themes too. */
  static Color blend(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  /** A note or an error of the core, as a sentence. */
  static String sentence(String clause) {
    return clause.isEmpty()
        ? ""
        : Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
  }

  static void warn(Component parent, String title, String message) {
    JTextArea text = prose(message);
    text.setColumns(40);
    text.setRows(3);
    JOptionPane.showMessageDialog(parent, scrolling(text), title, JOptionPane.WARNING_MESSAGE);
  }
}
