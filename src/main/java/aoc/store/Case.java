package aoc.store;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * One input to run a day on. It is read only when its turn comes, so a broken file spoils no other case.
 *
 * @param name what to call it in reports, usually its path
 * @param sample whether it is a small example, and so not anyone's real input
 * @param reader gives the contents, or throws a {@link FileException}
 */
public record Case(Puzzle puzzle, String name, boolean sample, Supplier<Contents> reader) {
    /**
     * What a case holds.
     *
     * @param text the input as it was saved
     * @param params values for {@link aoc.api.Input#param}
     * @param notes what the user should know about the case
     */
    public record Contents(String text, Answers answers, Map<String, String> params, List<String> notes) {
        /** Contents with no notes. */
        public Contents(String text, Answers answers, Map<String, String> params) {
            this(text, answers, params, List.of());
        }
    }

    /** A real input that is already in memory. */
    public static Case of(Puzzle puzzle, String name, String text, Answers answers) {
        return new Case(puzzle, name, false, () -> new Contents(text, answers, Map.of()));
    }

    /** @throws FileException if the input or its answers cannot be read */
    public Contents read() {
        return reader.get();
    }
}
