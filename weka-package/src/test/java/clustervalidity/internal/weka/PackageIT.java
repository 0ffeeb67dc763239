package clustervalidity.internal.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.Samples;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSource;

/** The zip, used from Weka's command line. */
class PackageIT {
  @TempDir static Path folder;
  private static InstalledWeka weka;
  private static String blobs;

  @BeforeAll
  static void install() throws Exception {
    weka = new InstalledWeka(folder);
    blobs = write("blobs.arff", Samples.blobs(5, 150));
  }

  private static String write(String name, Instances data) throws Exception {
    return Files.writeString(folder.resolve(name), data.toString()).toString();
  }

  @Test
  void holdsNeitherWekaNorTheCommandsLibraries() throws Exception {
    try (ZipFile zip = new ZipFile(InstalledWeka.ZIP.toFile())) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();
      assertThat(names)
          .contains("Description.props", "Explorer.props", "clusterValidity.jar", "LICENSE")
          .noneMatch(name -> name.matches(".*(weka|mtj|picocli|fastexcel|fastdouble|junit).*"));
    }
  }

  @Test
  void findsTheFifteenClustersOfR15() throws Exception {
    Instances data = DataSource.read(Samples.published("R15.arff").toString());
    data.deleteAttributeAt(2);
    assertThat(weka.run("weka.Run", ".ChooseK", "-t", write("R15.arff", data)))
        .contains("The best k is 15");
  }

  @Test
  void savesAndReloadsAModel() throws Exception {
    String model = folder.resolve("blobs.model").toString();
    String built = weka.run("weka.Run", ".ChooseK", "-t", blobs, "-d", model);
    assertThat(built).contains("The best k is 5").containsPattern("4 +30 \\( 20%\\)");
    assertThat(weka.run("weka.Run", ".ChooseK", "-l", model, "-T", blobs))
        .contains(
            built.substring(built.indexOf("The best k"), built.indexOf("=== Clustering stats")))
        .containsPattern("4 +30 \\( 20%\\)");
  }

  @Test
  void opensTheFirstReleasesModel() throws Exception {
    String model = "src/test/resources/models/1.0.0/ChooseK-EM.model";
    assertThat(weka.run("weka.Run", ".ChooseK", "-l", model, "-T", blobs))
        .contains("The best k is 3");
  }

  @Test
  void scoresFarthestFirstWithEveryIndex() throws Exception {
    String base = "weka.clusterers.FarthestFirst";
    assertThat(weka.run("weka.Run", ".ValidatedClusterer", "-t", blobs, "-W", base))
        .contains("FarthestFirst")
        .containsPattern("silhouette +0\\.\\d+");
    assertThat(
            weka.run("weka.Run", ".ValidatedClusterer", "-t", blobs, "-indices", "all", "-W", base))
        .contains("scott-symons")
        .doesNotContain("Exception", "Error");
  }
}
