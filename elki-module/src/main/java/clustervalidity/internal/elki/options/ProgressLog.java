package clustervalidity.internal.elki.options;

import clustervalidity.data.Execution;
import elki.logging.Logging;
import elki.logging.progress.FiniteProgress;
import org.jspecify.annotations.Nullable;

/** Shows each stage of the work as one of ELKI's progress bars, under {@code -verbose}. */
public final class ProgressLog implements Execution.Progress, AutoCloseable {
  private static final int STEPS = 100;

  private final Logging log;
  private @Nullable FiniteProgress bar;
  private String stage = "";

  public ProgressLog(Logging log) {
    this.log = log;
  }

  @Override
  public synchronized void update(String stage, double fraction) {
    if (!log.isVerbose()) {
      return;
    }
    if (bar == null || !stage.equals(this.stage)) {
      close();
      this.stage = stage;
      bar = new FiniteProgress(stage, STEPS, log);
    }
    int done = (int) Math.min(STEPS, fraction * STEPS);
    if (done > bar.getProcessed()) {
      bar.setProcessed(done, log);
    }
  }

  /** The MiniGUI shows a bar until it is full. */
  @Override
  public synchronized void close() {
    if (bar != null && !bar.isComplete()) {
      bar.setProcessed(STEPS, log);
    }
    bar = null;
  }
}
