package aoc.run;

/** A day cannot be run at all: it does not compile, or its class is not a solution. The message is complete. */
public final class BrokenDayException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BrokenDayException(String message) {
        super(message);
    }

    public BrokenDayException(String message, Throwable cause) {
        super(message, cause);
    }
}
