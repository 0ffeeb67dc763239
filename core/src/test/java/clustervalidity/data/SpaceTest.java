package clustervalidity.data;

import static clustervalidity.testing.Blobs.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import clustervalidity.testing.Blobs;
import clustervalidity.testing.ReferenceCase;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpaceTest {
  @ParameterizedTest
  @CsvSource({"NONE, 4", "STANDARD, 2", "MIN_MAX, 1"})
  void scalesBySampleDeviationOrRange(Scaling scaling, double width) {
    assertThat(Space.of(Points.of(line(1, 3, 5)), scaling, Distance.EUCLIDEAN).distance(0, 2))
        .isEqualTo(width);
  }

  @Test
  void fillsMissingValuesWithTheMeanAndCountsThem() {
    Space space =
        Space.of(Points.of(line(1, Double.NaN, 5, Double.NaN)), Scaling.NONE, Distance.EUCLIDEAN);
    assertThat(space.distance(0, 1)).isEqualTo(2);
    assertThat(space.notes())
        .containsExactly("2 missing values were filled with the column's mean");
    assertThat(space.transform().apply(new double[] {Double.NaN}))
        .containsExactly(space.points().value(1, 0));
  }

  @Test
  void dropsConstantColumnsExceptUnderCosine() {
    Points points = Points.of(new double[][] {{1, 0}, {1, 1}});
    assertThat(Space.of(points, Scaling.NONE, Distance.EUCLIDEAN).points().columns()).isEqualTo(1);
    assertThat(Space.of(points, Scaling.NONE, Distance.COSINE).distance(0, 1))
        .isCloseTo(1 - Math.sqrt(0.5), within(1e-15));
  }

  @Test
  void aMismatchOfCategoriesCountsOne() {
    for (Distance distance : List.of(Distance.EUCLIDEAN, Distance.MANHATTAN, Distance.CHEBYSHEV)) {
      for (int categories = 2; categories <= 3; categories++) {
        Space space = Space.of(nominal(categories), Scaling.STANDARD, distance);
        assertThat(space.distance(0, 1)).isCloseTo(1, within(1e-15));
        assertThat(space.distance(0, categories)).isZero();
      }
    }
  }

  private static Points nominal(int categories) {
    return new Points() {
      @Override
      public int rows() {
        return 6;
      }

      @Override
      public int columns() {
        return 1;
      }

      @Override
      public double value(int row, int column) {
        return 5 * (row % categories);
      }

      @Override
      public boolean isNominal(int column) {
        return true;
      }
    };
  }

  @Test
  void kaiserKeepsWinesThreeComponents() {
    // R's prcomp(wine, scale. = TRUE) gives variances 4.706, 2.497, 1.446 and then 0.919.
    Space space =
        Space.of(
            new ReferenceCase("wine").points(), Scaling.STANDARD, Distance.EUCLIDEAN, Pca.KAISER);
    Points scores = space.points();
    double[] variances =
        IntStream.range(0, scores.columns())
            .mapToDouble(
                c ->
                    IntStream.range(0, 178).mapToDouble(i -> Math.pow(scores.value(i, c), 2)).sum()
                        / 177)
            .toArray();
    assertThat(variances).containsExactly(new double[] {4.706, 2.497, 1.446}, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({"30, 4", "6, 40"})
  void allComponentsKeepTheDistances(int rows, int columns) {
    Points points = Points.of(Blobs.rows(rows, columns, 2, 3, 1));
    assertThat(Space.of(points, Scaling.NONE, Distance.EUCLIDEAN, Pca.of(99)).distance(0, 5))
        .isCloseTo(
            Space.of(points, Scaling.NONE, Distance.EUCLIDEAN).distance(0, 5), within(1e-10));
  }

  @Test
  void badValuesNameTheirPlace() {
    assertThatThrownBy(
            () ->
                Space.of(
                    Points.of(line(1, Double.NEGATIVE_INFINITY)), Scaling.NONE, Distance.EUCLIDEAN))
        .hasMessageContaining("row 2 of column 'x1' is infinite");
    assertThatThrownBy(() -> Space.of(Points.of(line(1, 0)), Scaling.NONE, Distance.COSINE))
        .hasMessageContaining("row 2 is all zeros");
    assertThatThrownBy(() -> Points.of(new double[][] {{1, 2}, {3}}))
        .hasMessageContaining("row 2 has 1 values");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.5, diagonal",
    "2, 0, 9, equal to entry [0][2]",
    "0, 1, -1, 0 or more",
    "1, 2, NaN, finite"
  })
  void aBadDistanceMatrixNamesTheEntry(int row, int column, double value, String fix) {
    double[][] matrix = {{0, 1, 2}, {1, 0, 3}, {2, 3, 0}};
    matrix[row][column] = value;
    assertThatThrownBy(() -> Distance.ofMatrix(matrix))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("entry [" + row + "][" + column + "]", fix);
  }
}
