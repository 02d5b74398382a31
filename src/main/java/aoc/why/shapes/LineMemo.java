package aoc.why.shapes;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers what was worked out for a line, since a cut leaves most lines as they were. For one thread. */
final class LineMemo<T> {
    private static final int MOST_LINES = 30_000;
    private static final int LONGEST_LINE = 300;

    private final Map<String, T> known = new HashMap<>();

    T get(String line, Function<String, T> work) {
        if (known.size() == MOST_LINES) {
            known.clear();
        }
        return line.length() > LONGEST_LINE ? work.apply(line) : known.computeIfAbsent(line, work);
    }
}
