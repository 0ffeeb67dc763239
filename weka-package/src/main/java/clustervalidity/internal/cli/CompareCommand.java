package clustervalidity.internal.cli;

import clustervalidity.data.Execution;
import clustervalidity.data.Partition;
import clustervalidity.internal.report.WholeFile;
import clustervalidity.internal.report.html.StudyPage;
import clustervalidity.internal.report.study.StudyCsv;
import clustervalidity.internal.report.study.StudyJson;
import clustervalidity.internal.report.study.StudyText;
import clustervalidity.internal.study.LabelledSet;
import clustervalidity.internal.study.Plan;
import clustervalidity.internal.study.Study;
import clustervalidity.internal.study.StudyResult;
import clustervalidity.internal.study.Target;
import clustervalidity.internal.table.Table;
import clustervalidity.select.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code cvi compare}. */
final class CompareCommand {
  private CompareCommand() {}

  static void run(Arguments arguments, Terminal terminal) {
    if (arguments.operands().isEmpty() || !arguments.has(Flag.CLASS)) {
      throw new UsageException(
          "compare needs files and their class column, as in `" + Command.COMPARE.example + "`");
    }
    Format format = Format.of(arguments);
    Target target = arguments.choice(Flag.TARGET, Target.values()).orElse(Target.BEST_PARTITION);
    KRange range = KRange.of(arguments);
    List<String> ids = arguments.list(Flag.INDICES);
    Execution execution = Validators.execution(arguments);
    Validator validator = Validators.of(arguments);
    Inputs inputs = new Inputs(arguments, terminal);
    Map<String, String> files = DataFiles.byName(arguments.operands());
    Outputs outputs = new Outputs(arguments, List.copyOf(files.values()));

    String classColumn = arguments.values(Flag.CLASS).get(0);
    List<LabelledSet> sets = new ArrayList<>();
    files.forEach(
        (name, file) -> sets.add(new LabelledSet(name, () -> load(inputs, file, classColumn))));
    StudyResult study;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      Plan plan = new Plan(target, ids, range.from(), range.to(), execution.withProgress(bar));
      study = Study.run(validator, sets, plan);
    }
    print(study, format, terminal);
    outputs.write(Flag.REPORT, terminal, file -> WholeFile.write(file, StudyPage.of(study)));
  }

  private static LabelledSet.Data load(Inputs inputs, String file, String classColumn) {
    Table table = inputs.read(file);
    List<String> notes = new ArrayList<>(table.notes());
    Partition classes = table.labels(classColumn, notes::add);
    return new LabelledSet.Data(inputs.points(table, List.of(classColumn), notes), classes, notes);
  }

  private static void print(StudyResult study, Format format, Terminal terminal) {
    switch (format) {
      case TEXT -> terminal.print(StudyText.of(study));
      case JSON -> terminal.printData(StudyJson.of(study));
      case CSV -> terminal.printData(StudyCsv.of(study));
    }
    // The text lists them itself; data goes to a program, where nobody would see them.
    if (format != Format.TEXT) {
      study
          .skipped()
          .forEach(set -> terminal.tell("skipped '" + set.name() + "': " + set.reason()));
    }
  }
}
