package clustervalidity.internal.cli;

import java.util.Random;

/** Seeded CSV text with well separated Gaussian clusters, labelled in the column c. */
final class Blobs {
  private Blobs() {}

  static String csv(int rows, int columns, int clusters) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int column = 1; column <= columns; column++) {
      text.append('x').append(column).append(',');
    }
    text.append("c\n");
    for (int row = 0; row < rows; row++) {
      int cluster = row % clusters;
      for (int column = 0; column < columns; column++) {
        int centre = 20 * (column % 2 == 0 ? cluster % 4 : cluster / 4);
        text.append(Math.round(1000 * (centre + random.nextGaussian())) / 1000.0).append(',');
      }
      text.append('c').append(cluster).append('\n');
    }
    return text.toString();
  }
}
