package clustervalidity.internal.geometry;

import clustervalidity.data.Execution;
import clustervalidity.data.Partition;
import clustervalidity.data.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The partitions that a result reports. It is a sweep if no two of them have the same k. */
public final class Series {
  private final Scene scene;
  private final int[] reported;
  private final List<Integer> ks;
  private final boolean sweep;

  Series(Scene scene, int[] reported) {
    this.scene = scene;
    this.reported = reported;
    this.ks = Arrays.stream(reported).mapToObj(p -> scene.given().get(p).k()).toList();
    this.sweep = ks.stream().distinct().count() == ks.size();
  }

  public int size() {
    return reported.length;
  }

  /** Each partition's number of clusters, noise aside. */
  public List<Integer> ks() {
    return ks;
  }

  public boolean isSweep() {
    return sweep;
  }

  public Space space() {
    return scene.space();
  }

  public Execution execution() {
    return scene.execution();
  }

  /** Whether the user turned sampling off. */
  public boolean exact() {
    return scene.exact();
  }

  /** The partitions as they were given. */
  public List<Partition> partitions() {
    return Arrays.stream(reported).mapToObj(scene.given()::get).toList();
  }

  /** A partition of all the space's rows under the noise policy; ignored noise is still marked. */
  public Partition resolved(int position) {
    return scene.resolved(reported[position]);
  }

  /** A partition's geometry, or {@link Undefined} if no index can score it. */
  public Geometry geometry(int position) {
    return scorable(reported[position], 0);
  }

  private Geometry scorable(int partition, int replicate) {
    Geometry geometry = new Geometry(scene, this, partition, replicate);
    if (geometry.k() == geometry.n()) {
      throw new Undefined("every row is a cluster of its own");
    }
    return geometry;
  }

  Geometry withK(int k, int replicate) {
    checkSweep();
    int found = -1;
    for (int p = 0; p < scene.given().size(); p++) {
      if (scene.given().get(p).k() == k) {
        if (found >= 0) {
          throw new Undefined("several partitions have " + k + " clusters, so there is no sweep");
        }
        found = p;
      }
    }
    if (found < 0) {
      throw new Undefined("it needs the partition with " + k + " clusters");
    }
    return new Geometry(scene, this, found, replicate);
  }

  List<Geometry> range(int replicate) {
    checkSweep();
    List<Geometry> range = new ArrayList<>();
    for (int partition : reported) {
      Partition resolved = scene.resolved(partition);
      if (resolved.k() >= 2 && resolved.k() < resolved.rows() - resolved.noiseRows()) {
        range.add(scorable(partition, replicate));
      }
    }
    return range;
  }

  private void checkSweep() {
    if (!sweep) {
      throw new Undefined("several partitions have the same k, so there is no sweep");
    }
  }
}
