package clustervalidity.internal.cli;

/** The command line is wrong. The message is one sentence with the cause and the fix. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
