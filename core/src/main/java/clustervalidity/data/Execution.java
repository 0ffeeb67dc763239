package clustervalidity.data;

import java.util.concurrent.CancellationException;

/**
 * How long work runs: its seed, its threads and who hears of its progress. The same seed gives the
 * same result on any number of threads.
 */
public final class Execution {
  /** Hears how far the work has come. Calls may come from any thread. */
  @FunctionalInterface
  public interface Progress {
    /** The named stage is this far done, from 0 to 1. */
    void update(String stage, double fraction);
  }

  private final long seed;
  private final int threads;
  private final Progress progress;

  private Execution(long seed, int threads, Progress progress) {
    this.seed = seed;
    this.threads = threads;
    this.progress = progress;
  }

  /** Seed 1, all processors, and no listener. */
  public static Execution defaults() {
    return new Execution(1, Runtime.getRuntime().availableProcessors(), (stage, fraction) -> {});
  }

  /** The same, with another seed. */
  public Execution withSeed(long seed) {
    return new Execution(seed, threads, progress);
  }

  /** The same, on at most this many threads. */
  public Execution withThreads(int threads) {
    if (threads < 1) {
      throw new InvalidInputException(
          "work cannot run on " + threads + " threads; ask for 1 or more");
    }
    return new Execution(seed, threads, progress);
  }

  /** The same, with a listener. */
  public Execution withProgress(Progress progress) {
    return new Execution(seed, threads, progress);
  }

  /** The seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** The most threads that work at once. */
  public int threads() {
    return threads;
  }

  /**
   * Tells the listener how far a stage has come, and is where work stops when asked to.
   *
   * @throws CancellationException if this thread was interrupted; its flag stays set
   */
  public void report(String stage, double fraction) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    progress.update(stage, fraction);
  }
}
