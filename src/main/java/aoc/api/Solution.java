package aoc.api;

/**
 * One day's puzzle. The runner finds it by its name, {@code aoc.yYYYY.DayDD}.
 *
 * <p>Each part gets a new instance and a newly parsed value, so it may change either. An answer is any object, and
 * is shown by {@code toString}; optionals are unwrapped and a {@code char[]} is read as text.
 *
 * @param <T> what {@link #parse} makes of the input
 */
public interface Solution<T> {
    /** What a part returns while it is not written. */
    Object UNIMPLEMENTED = new Object();

    /** Turns the input into what the parts work on. Throw an {@link InputException} if it breaks the rules. */
    T parse(Input input) throws Exception;

    /** The answer to part 1. */
    default Object part1(T parsed) throws Exception {
        return UNIMPLEMENTED;
    }

    /** The answer to part 2. It is never called on the last day of an event. */
    default Object part2(T parsed) throws Exception {
        return UNIMPLEMENTED;
    }
}
