package clustervalidity.data;

/** The data or a setting cannot be used. The message is one sentence with the cause and the fix. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** An error with a message for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** An error with a message for the user and the fault behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
