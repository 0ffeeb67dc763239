package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;

import clustervalidity.internal.table.ReadOptions;
import clustervalidity.internal.table.Table;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSource;
import weka.filters.unsupervised.attribute.AddID;

/** With no options, ChooseK on a file as it is must agree with what {@code cvi choose-k} does. */
class SameAsCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"iris.arff", "R15.arff", "dermatology.arff"})
  void onPublishedSets(String name) throws Exception {
    assertThat(agreeOn(Samples.published(name)).notes())
        .anyMatch(note -> note.contains("was left out") || note.contains("were left out"));
  }

  @Test
  void onIris() throws Exception {
    assertThat(agreeOn(Samples.IRIS).columns()).hasSize(4);
  }

  @Test
  void withRowNumbersCategoriesAndMissingValues(@TempDir Path folder) throws Exception {
    Instances data = Samples.withMissing(Samples.withGroups(Samples.blobs(4, 80), 3));
    Path file = folder.resolve("data.arff");
    Files.writeString(file, Samples.filter(new AddID(), data).toString());
    Result result = agreeOn(file);
    assertThat(result.columns()).containsExactly("x", "y");
    assertThat(result.notes())
        .anyMatch(note -> note.startsWith("attribute 'ID' was left out"))
        .anyMatch(note -> note.startsWith("attribute 'group' was left out"));
  }

  private static Result agreeOn(Path file) throws Exception {
    Table table = Table.read(file, ReadOptions.DETECT);
    Result expected = Validator.defaults().chooseK(table.points(List.of(), List.of(), note -> {}));
    Instances data = DataSource.read(file.toString());
    ChooseK chooser = (ChooseK) Samples.built("ChooseK", data);
    Result actual = chooser.getResult().orElseThrow();
    assertThat(actual.recommended()).isEqualTo(expected.recommended());
    assertThat(actual.indices()).isEqualTo(expected.indices());
    assertThat(actual.settings()).isEqualTo(expected.settings());
    assertThat(Samples.assignments(chooser, data))
        .isEqualTo(expected.recommendedPartition().orElseThrow().toArray());
    return actual;
  }
}
