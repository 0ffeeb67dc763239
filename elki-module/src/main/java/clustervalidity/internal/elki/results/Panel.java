package clustervalidity.internal.elki.results;

import clustervalidity.index.Index;
import clustervalidity.index.Rule;
import elki.result.EvaluationResult;
import elki.result.Metadata;
import elki.result.textwriter.TextWriterStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One panel of bars and text in ELKI's window, and one file of its text output. */
final class Panel extends EvaluationResult {
  /** ELKI does not wrap, and a longer line would run into the next panel. */
  private static final Pattern LINE = Pattern.compile("\\S.{0,31}(?=\\s|$)|\\S{32}");

  private final List<Consumer<TextWriterStream>> output = new ArrayList<>();
  private @Nullable MeasurementGroup group;

  /** The name also names the file, so it must hold nothing from the data. */
  Panel(String name) {
    Metadata.of(this).setLongName(name);
  }

  /** Adds text, which is the heading of the bars that follow. */
  Panel text(String text) {
    LINE.matcher(text).results().map(MatchResult::group).forEach(line -> group = newGroup(line));
    output.add(out -> out.commentPrintLn(text));
    return this;
  }

  /** ELKI fills a bar by its range, so an unbounded index only shows its value. */
  void bar(Index index, double value) {
    boolean lowerIsBetter = index.rule() == Rule.MIN || index.rule() == Rule.FIRST_MIN;
    if (Double.isFinite(index.lowerBound()) && Double.isFinite(index.upperBound())) {
      bar(index.id(), value, index.lowerBound(), index.upperBound(), lowerIsBetter);
    } else if (lowerIsBetter && value == index.lowerBound()) {
      bar(index.id(), value, value, value + 1, true);
    } else {
      bar(index.id(), value, value, value, lowerIsBetter);
    }
  }

  void bar(String name, double value, double min, double max, boolean lowerIsBetter) {
    if (group == null) {
      group = newGroup("");
    }
    // Rounding can put a perfect score just outside its range, where ELKI draws no bar.
    group.addMeasure(name, value, Math.min(min, value), Math.max(max, value), lowerIsBetter);
    output.add(
        out -> {
          out.inlinePrintNoQuotes(name);
          out.inlinePrintNoQuotes(value);
        });
  }

  void attachTo(Object result) {
    Metadata.hierarchyOf(result).addChild(this);
  }

  @Override
  public void writeToText(TextWriterStream out, String label) {
    for (Consumer<TextWriterStream> line : output) {
      line.accept(out);
      out.flush();
    }
  }
}
