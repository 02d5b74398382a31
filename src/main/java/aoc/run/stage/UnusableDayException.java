package aoc.run.stage;

/** A day's class has loaded, but does not keep to the API: its shape is wrong, or what it returns. The message is complete. */
public final class UnusableDayException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnusableDayException(String message) {
        super(message);
    }

    public UnusableDayException(String message, Throwable cause) {
        super(message, cause);
    }
}
