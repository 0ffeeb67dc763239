package clustervalidity.internal.cli;

import clustervalidity.data.Execution;
import clustervalidity.data.Partition;
import clustervalidity.data.Points;
import clustervalidity.select.Validator;

/**
 * Loading the engine's classes takes longer than scoring a small file. A toy run on a spare
 * processor loads them while the arguments and the file are being read.
 */
final class WarmUp implements Runnable {
  private WarmUp() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(new WarmUp(), "cvi-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try {
      Validator.defaults()
          .indices("silhouette")
          .execution(Execution.defaults().withThreads(1))
          .score(Points.of(new double[][] {{0}, {1}, {5}, {7}}), Partition.of(0, 0, 1, 1));
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      // Only time is lost. The real run meets the same fault, and reports it.
    }
  }
}
