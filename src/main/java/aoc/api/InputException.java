package aoc.api;

import java.io.Serializable;
import java.util.Optional;

/**
 * The input is at fault and the solution is not: it is malformed, has no answer, or is past a limit. The runner shows
 * the message with no stack trace, and exits with 3.
 *
 * <p>{@link Cursor#error} and {@link Input#errorAt(int, int, String)} make one that points into the file.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Place place;

    /**
     * A place in the file as it was saved.
     *
     * @param line from 1
     * @param column from 1
     * @param text the whole line
     */
    public record Place(int line, int column, String text) implements Serializable {}

    /** A fault of the input as a whole. */
    public InputException(String message) {
        this(message, null);
    }

    InputException(String message, Place place) {
        super(message);
        this.place = place;
    }

    /** The input is well formed but has no answer, as when no path reaches the goal. */
    public static InputException noAnswer(String why) {
        return new InputException("no answer: " + why);
    }

    /** The input is past what the solution can take. The message should name the limit. */
    public static InputException tooLarge(String limit) {
        return new InputException("too large: " + limit);
    }

    /** Where the fault is, if it is in one place. */
    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }
}
