package aoc.store.workspace;

import java.util.List;

/**
 * The days that were bundled first: all of 2022, and two more. A workspace may rely on meeting these beside its own
 * days. It was written without the others, so they must never come between its days, or hide one of its classes.
 */
public final class FirstDays {
    private static final List<String> PREFIXES = List.of("aoc.y2022.", "aoc.y2017.Day11", "aoc.y2020.Day24");

    private FirstDays() {}

    public static boolean include(String className) {
        for (String prefix : PREFIXES) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
