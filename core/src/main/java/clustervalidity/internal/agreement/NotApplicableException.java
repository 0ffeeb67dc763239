package clustervalidity.internal.agreement;

/** A comparison has no value for this input. It becomes an undefined score, or an error. */
public final class NotApplicableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  NotApplicableException(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** The cause, and the fix where there is one. */
  public String reason() {
    return reason;
  }
}
