package aoc.cli.common;

/** The command was called wrongly, or for a day that does not exist. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
