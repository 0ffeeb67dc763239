package clustervalidity;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public is promised for good, so every change to it has to be made on purpose. */
class PublicApiTest {
  private static final Path PROMISED = Path.of("src/test/resources/public-api.txt");

  private static final List<String> API =
      new ClassFileImporter()
              .withImportOption(
                  location -> !location.contains("/internal/") && location.contains("/classes/"))
              .importPackages("clustervalidity")
              .stream()
              .map(JavaClass::reflect)
              .filter(type -> Modifier.isPublic(type.getModifiers()))
              .flatMap(PublicApiTest::signatures)
              .map(
                  line ->
                      line.replace("java.lang.", "")
                          .replace("java.util.", "")
                          .replace("public ", ""))
              .toList();

  @Test
  void isWhatWasPromised() throws IOException {
    List<String> promised = Files.readAllLines(PROMISED);
    assertThat(API).as("released API must stay").containsAll(promised);
    assertThat(promised).as("add new API to " + PROMISED + ", or hide it").containsAll(API);
  }

  @Test
  void showsNoInternalOrThirdPartyType() {
    assertThat(API)
        .isNotEmpty()
        .noneMatch(line -> line.matches(".*(\\.internal\\.|\\b(org|com|de)\\.).*"));
  }

  private static Stream<String> signatures(Class<?> type) {
    Stream<String> fields =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> Modifier.isPublic(field.getModifiers()))
            .map(Field::toGenericString);
    Stream<String> methods =
        Stream.<Executable>concat(
                Arrays.stream(type.getDeclaredConstructors()),
                Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
            .map(Executable::toGenericString);
    return Stream.concat(Stream.of(type.toGenericString()), Stream.concat(fields, methods));
  }
}
