package clustervalidity.internal.weka.explorer;

import clustervalidity.data.Execution;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import javax.swing.Timer;

/** The progress bar. It polls, so that frequent reports cannot flood the event thread. */
final class Gauge {
  private static final int MILLISECONDS = 100;

  private record Reading(String stage, double fraction) {}

  private final JProgressBar bar = new JProgressBar(0, 100);
  private final Timer timer = new Timer(MILLISECONDS, event -> poll());
  private AtomicReference<Reading> latest = new AtomicReference<>();

  Gauge() {
    bar.setName("progress");
    bar.setStringPainted(true);
    stop();
  }

  JComponent component() {
    return bar;
  }

  /** A listener of its own for each run, since a stopped one may still report. */
  Execution.Progress start() {
    AtomicReference<Reading> readings = new AtomicReference<>(new Reading("preparing", 0));
    latest = readings;
    poll();
    bar.setBorderPainted(true);
    timer.start();
    return (stage, fraction) -> readings.set(new Reading(stage, fraction));
  }

  void stop() {
    timer.stop();
    bar.setBorderPainted(false);
    bar.setIndeterminate(false);
    bar.setValue(0);
    bar.setString("");
  }

  private void poll() {
    Reading reading = latest.get();
    if (reading != null) {
      int percent = (int) (100 * reading.fraction());
      bar.setIndeterminate(percent == 0);
      bar.setValue(percent);
      bar.setString(reading.stage() + (percent == 0 ? "" : " " + percent + "%"));
    }
  }
}
