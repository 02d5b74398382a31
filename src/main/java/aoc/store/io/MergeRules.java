package aoc.store.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The keys that need a rule of their own when a merge in git has left them twice. Every reader of JSON shares these. */
public final class MergeRules {
    /** A list whose objects may have run into one; see {@link #separateGuesses}. */
    public static final String GUESSES = "guesses";

    /** A time, of which the later holds. */
    public static final String LOCKED_UNTIL = "lockedUntil";

    private MergeRules() {}

    /**
     * Takes apart the guesses that a merge of lines has run into one object: there is one for each answer, and a key
     * that stands once is shared. A verdict that cannot be matched to its answer is left out, and so is unknown.
     */
    public static <T> List<Map<String, T>> separateGuesses(Map<String, List<T>> fields) {
        int count = Math.max(1, fields.getOrDefault("answer", List.of()).size());
        List<Map<String, T>> guesses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Map<String, T> guess = new LinkedHashMap<>();
            for (Map.Entry<String, List<T>> field : fields.entrySet()) {
                List<T> values = field.getValue();
                if (values.size() == count) {
                    guess.put(field.getKey(), values.get(i));
                } else if (count == 1 || values.size() == 1 || !field.getKey().equals("verdict")) {
                    guess.put(field.getKey(), values.get(values.size() - 1));
                }
            }
            guesses.add(guess);
        }
        return guesses;
    }
}
