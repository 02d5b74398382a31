package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;

/** Reads the parameters that shrink a puzzle to the size of an example. */
final class Parameters {
    private Parameters() {}

    /** As {@link Input#param(String, long)}, refusing a value that is not from {@code min} to {@code max}. */
    static long bounded(Input input, String name, long fallback, long min, long max) {
        long value = input.param(name, fallback);
        if (value < min || value > max) {
            throw new InputException(
                    "the parameter " + name + " must be from " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    /** The same, for a value that fits in an {@code int}. */
    static int bounded(Input input, String name, int fallback, int min, int max) {
        return (int) bounded(input, name, (long) fallback, min, max);
    }
}
