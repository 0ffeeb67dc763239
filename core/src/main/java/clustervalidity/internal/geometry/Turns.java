package clustervalidity.internal.geometry;

import java.util.concurrent.CancellationException;

/**
 * Lets parallel tasks merge their results in the order of their numbers, so that sums round the
 * same way on any number of threads.
 */
final class Turns {
  private int current;
  private boolean abandoned;

  private synchronized void await(int task) {
    try {
      while (current != task && !abandoned) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private synchronized void pass() {
    current++;
    notifyAll();
  }

  /** Frees the waiting tasks after a failure, which discards whatever they go on to merge. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  private synchronized boolean isAbandoned() {
    return abandoned;
  }

  /** Merges in this task's turn. */
  void take(int task, Runnable merge) {
    await(task);
    if (!isAbandoned()) {
      merge.run();
    }
    pass();
  }
}
