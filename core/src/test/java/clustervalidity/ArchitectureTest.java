package clustervalidity;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of("data", "cluster", "geometry", "index", "agreement", "select", "study", "report");

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test"))
          .importPackages("clustervalidity");

  @Test
  void dataFlowsOneWay() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(layer, layer + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(layer + 1, LAYERS.size())))
          .check(CORE);
    }
  }

  @Test
  void everyClassIsInALayer() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(LAYERS))
        .should()
        .resideOutsideOfPackage("clustervalidity")
        .check(CORE);
  }

  @Test
  void onlyChartsUseTheChartLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackage("clustervalidity.internal.report.chart..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jfree..")
        .check(CORE);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream()
        .flatMap(
            layer ->
                Stream.of(
                    "clustervalidity." + layer + "..", "clustervalidity.internal." + layer + ".."))
        .toArray(String[]::new);
  }
}
