package clustervalidity.internal.cli;

import clustervalidity.data.Execution;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.internal.table.Table;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import java.util.ArrayList;
import java.util.List;

/** {@code cvi score}. */
final class ScoreCommand {
  private ScoreCommand() {}

  static void run(Arguments arguments, Terminal terminal) {
    List<String> files = files(arguments);
    Format format = Format.of(arguments);
    Execution execution = Validators.execution(arguments);
    Validator validator = Validators.of(arguments);
    Inputs inputs = new Inputs(arguments, terminal);
    Outputs outputs = new Outputs(arguments, files);

    Result result;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      bar.begin("reading");
      Table data = inputs.read(files.get(0));
      List<String> notes = new ArrayList<>(data.notes());
      LabelColumns labels = new LabelColumns(arguments, inputs, data, notes);
      if (arguments.has(Flag.CLASS)) {
        validator = validator.reference(labels.classes());
      }
      List<Partition> partitions = labels.partitions();
      Points points = inputs.points(data, labels.inData(), notes);
      bar.begin("preparing");
      result =
          validator.notes(notes).execution(execution.withProgress(bar)).score(points, partitions);
    }
    format.print(result, terminal);
    outputs.writeReport(result, terminal);
  }

  private static List<String> files(Arguments arguments) {
    List<String> files = new ArrayList<>(List.of(arguments.file()));
    files.addAll(arguments.values(Flag.LABELS_FILE));
    if (files.size() == 1 && !arguments.has(Flag.LABELS)) {
      throw new UsageException(
          "score needs labels; name their column with --labels, or find clusters with choose-k");
    }
    if (files.equals(List.of(Inputs.STANDARD_INPUT, Inputs.STANDARD_INPUT))) {
      throw new UsageException("standard input cannot be both files; name one of them");
    }
    return files;
  }
}
