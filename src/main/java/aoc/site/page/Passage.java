package aoc.site.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A heading, paragraph or block of a puzzle's description. Its only control characters are line feeds and tabs.
 *
 * @param depth how many lists it is in
 * @param marker the bullet or number, if it starts an item of a list; else empty
 */
public record Passage(Kind kind, int depth, String marker, List<Run> runs) {
    /** A block is a {@code pre} element. */
    enum Kind {
        HEADING,
        PROSE,
        BLOCK
    }

    /** Text of one style. The link is as the page has it, or empty. */
    public record Run(String text, boolean code, boolean emphasis, String link) {
        Run with(String other) {
            return new Run(other, code, emphasis, link);
        }

        static String join(List<Run> runs) {
            return runs.stream().map(Run::text).collect(joining());
        }

        /** Splits the runs wherever the key changes. */
        public static List<List<Run>> groups(List<Run> runs, Function<Run, Object> key) {
            List<List<Run>> groups = new ArrayList<>();
            int from = 0;
            for (int to = 1; to <= runs.size(); to++) {
                if (to == runs.size() || !key.apply(runs.get(to)).equals(key.apply(runs.get(from)))) {
                    groups.add(runs.subList(from, to));
                    from = to;
                }
            }
            return groups;
        }
    }

    public boolean isBlock() {
        return kind == Kind.BLOCK;
    }

    public String text() {
        return Run.join(runs);
    }

    /** Its text as a file would hold it, ending in one line feed. */
    public String asInput() {
        String text = text();
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\n') {
            end--;
        }
        return text.substring(0, end) + "\n";
    }
}
