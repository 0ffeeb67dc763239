package clustervalidity.internal.weka.explorer;

import clustervalidity.data.InvalidInputException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * One job at a time off the event thread. A job that was cancelled or replaced is never heard of
 * again, so the window need not wait for a clusterer that is slow to stop.
 */
final class Background {
  private final String name;
  private @Nullable Thread current;

  Background(String name) {
    this.name = name;
  }

  /** One of the two listeners is called, on the event thread; a failure comes as a sentence. */
  <T> void start(Callable<T> job, Consumer<T> done, Consumer<String> failed) {
    cancel();
    Thread thread = new Thread(() -> deliver(outcome(job, done, failed)), "validity-" + name);
    thread.setDaemon(true);
    current = thread;
    thread.start();
  }

  private static <T> Runnable outcome(Callable<T> job, Consumer<T> done, Consumer<String> failed) {
    try {
      T value = job.call();
      return () -> done.accept(value);
    } catch (InvalidInputException | CancellationException e) {
      return () -> failed.accept(Widgets.sentence(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      return () -> failed.accept("Java's heap is full; start Weka with more, or use less data.");
    } catch (Exception | LinkageError | StackOverflowError e) {
      return () -> failed.accept("This failed: " + e);
    }
  }

  private void deliver(Runnable outcome) {
    Thread thread = Thread.currentThread();
    SwingUtilities.invokeLater(
        () -> {
          if (thread.equals(current)) {
            current = null;
            outcome.run();
          }
        });
  }

  boolean isBusy() {
    return current != null;
  }

  void cancel() {
    if (current != null) {
      current.interrupt();
      current = null;
    }
  }
}
