package clustervalidity.internal.elki.data;

import clustervalidity.data.Distance;
import clustervalidity.data.InvalidInputException;
import elki.data.DoubleVector;
import elki.data.type.NoSupportedDataTypeException;
import elki.data.type.VectorFieldTypeInformation;
import elki.database.Database;
import elki.database.query.QueryBuilder;
import elki.database.query.distance.DistanceQuery;
import elki.database.relation.Relation;
import elki.distance.CosineDistance;
import elki.distance.NumberVectorDistance;
import elki.distance.PrimitiveDistance;
import elki.distance.minkowski.EuclideanDistance;
import elki.distance.minkowski.ManhattanDistance;
import elki.distance.minkowski.MaximumDistance;
import elki.distance.minkowski.SparseEuclideanDistance;
import elki.distance.minkowski.SparseManhattanDistance;
import elki.distance.minkowski.SparseMaximumDistance;
import elki.distance.minkowski.SparseSquaredEuclideanDistance;
import elki.distance.minkowski.SquaredEuclideanDistance;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns any ELKI distance into the fastest equal one that the indices can use. */
public final class Distances {
  /** By exact class, since the weighted distances extend these. */
  private static final Map<Class<?>, Distance> BUILT_IN =
      Map.of(
          EuclideanDistance.class, Distance.EUCLIDEAN,
          SquaredEuclideanDistance.class, Distance.EUCLIDEAN,
          SparseEuclideanDistance.class, Distance.EUCLIDEAN,
          SparseSquaredEuclideanDistance.class, Distance.EUCLIDEAN,
          ManhattanDistance.class, Distance.MANHATTAN,
          SparseManhattanDistance.class, Distance.MANHATTAN,
          MaximumDistance.class, Distance.CHEBYSHEV,
          SparseMaximumDistance.class, Distance.CHEBYSHEV,
          CosineDistance.class, Distance.COSINE);

  private Distances() {}

  /** Whether it is the Euclidean distance or its square, which counts as the same. */
  public static boolean isEuclidean(elki.distance.Distance<?> distance) {
    return Distance.EUCLIDEAN.equals(BUILT_IN.get(distance.getClass()));
  }

  static Distance of(
      elki.distance.Distance<?> distance, Database database, Rows rows, Vectors vectors) {
    if (!distance.isSymmetric()) {
      throw new InvalidInputException(
          "the distance '" + name(distance) + "' is not symmetric; name one that is");
    }
    if (vectors.columns() == 0) {
      return byRow(unsquared(distance), database, rows);
    }
    Distance builtIn = BUILT_IN.get(distance.getClass());
    // ELKI gives a row of zeros a cosine distance, where the built-in one refuses it.
    if (builtIn != null && !(builtIn.equals(Distance.COSINE) && hasZeroRow(vectors))) {
      return builtIn;
    }
    var dense = new VectorFieldTypeInformation<>(DoubleVector.FACTORY, vectors.columns());
    if (distance instanceof NumberVectorDistance<?> ofVectors
        && distance.getInputTypeRestriction().isAssignableFromType(dense)) {
      return Distance.of(
          name(distance), (a, b) -> ofVectors.distance(DoubleVector.wrap(a), DoubleVector.wrap(b)));
    }
    return byRow(distance, database, rows);
  }

  private static elki.distance.Distance<?> unsquared(elki.distance.Distance<?> distance) {
    if (distance instanceof SparseSquaredEuclideanDistance) {
      return SparseEuclideanDistance.STATIC;
    }
    return distance instanceof SquaredEuclideanDistance ? EuclideanDistance.STATIC : distance;
  }

  private static <O> Distance byRow(
      elki.distance.Distance<O> distance, Database database, Rows rows) {
    Relation<O> relation;
    try {
      relation = database.getRelation(distance.getInputTypeRestriction());
    } catch (NoSupportedDataTypeException e) {
      throw new InvalidInputException(
          "the distance '" + name(distance) + "' cannot measure this data; name one that can", e);
    }
    DistanceQuery<O> query = new QueryBuilder<>(relation, distance).distanceQuery();
    if (distance instanceof PrimitiveDistance) {
      return Distance.ofRows(name(distance), (a, b) -> query.distance(rows.id(a), rows.id(b)));
    }
    // These read caches, files and indexes that ELKI does not guard against threads.
    return Distance.ofRows(
        name(distance),
        (a, b) -> {
          synchronized (query) {
            return query.distance(rows.id(a), rows.id(b));
          }
        });
  }

  private static boolean hasZeroRow(Vectors vectors) {
    return IntStream.range(0, vectors.rows())
        .anyMatch(row -> Arrays.stream(vectors.row(row)).allMatch(value -> value == 0));
  }

  private static String name(elki.distance.Distance<?> distance) {
    return distance.getClass().getSimpleName();
  }
}
