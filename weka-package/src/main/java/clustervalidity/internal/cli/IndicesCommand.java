package clustervalidity.internal.cli;

import clustervalidity.index.Index;
import clustervalidity.internal.report.IndexData;
import clustervalidity.internal.report.IndexText;
import clustervalidity.select.Catalogue;
import java.util.List;
import java.util.stream.Stream;

/** {@code cvi indices}. */
final class IndicesCommand {
  private IndicesCommand() {}

  static void run(Arguments arguments, Terminal terminal) {
    Format format = Format.of(arguments);
    List<String> ids =
        arguments.operands().stream().flatMap(list -> Stream.of(list.split(","))).toList();
    boolean all = ids.isEmpty() || ids.contains("all");
    List<Index> indices =
        all ? Catalogue.all() : ids.stream().map(Catalogue::get).distinct().toList();
    switch (format) {
      case TEXT -> terminal.print(all ? IndexText.list(indices) : IndexText.explain(indices));
      case JSON -> terminal.printData(IndexData.json(indices));
      case CSV -> terminal.printData(IndexData.csv(indices));
    }
  }
}
