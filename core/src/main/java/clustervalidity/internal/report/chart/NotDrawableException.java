package clustervalidity.internal.report.chart;

/** A chart does not apply to a result. The message gives the cause and the fix. */
public final class NotDrawableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotDrawableException(String message) {
    super(message);
  }
}
