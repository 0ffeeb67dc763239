package clustervalidity.internal.cli;

import clustervalidity.report.Reports;
import clustervalidity.select.Result;

/** The value of --format. */
enum Format {
  TEXT,
  JSON,
  CSV;

  static Format of(Arguments arguments) {
    return arguments.choice(Flag.FORMAT, values()).orElse(TEXT);
  }

  void print(Result result, Terminal terminal) {
    switch (this) {
      case TEXT -> terminal.print(Reports.text(result));
      case JSON -> terminal.printData(Reports.json(result));
      case CSV -> {
        terminal.printData(Reports.csv(result));
        // A table has no place for them.
        result.notes().forEach(note -> terminal.tell("note: " + note));
      }
    }
  }
}
