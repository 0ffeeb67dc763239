package clustervalidity.internal.elki.data;

import clustervalidity.data.Distance;
import clustervalidity.data.Partition;
import elki.data.Clustering;
import elki.database.Database;

/** A database's objects as the indices see them. It does not keep the database alive. */
public record Dataset(Rows rows, Vectors vectors) {
  public static Dataset of(Database database) {
    Rows rows = Rows.of(database);
    return new Dataset(rows, Vectors.of(database, rows));
  }

  public Partition partition(Clustering<?> clustering) {
    return Partitions.of(clustering, rows, vectors);
  }

  public Distance distance(elki.distance.Distance<?> distance, Database database) {
    return Distances.of(distance, database, rows, vectors);
  }
}
