package aoc.cli;

/** The command was called wrongly, or for a day that does not exist. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
