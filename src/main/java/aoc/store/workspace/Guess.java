package aoc.store.workspace;

import aoc.store.Answers;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * An answer that was sent to the site.
 *
 * @param someoneElses whether the site said that it is right for another account
 */
public record Guess(Part part, String answer, Result result, boolean someoneElses) {
    /** One that is not known to be another account's. */
    public Guess(Part part, String answer, Result result) {
        this(part, answer, result, false);
    }

    /** What is known of it. */
    public enum Result {
        RIGHT,
        WRONG,
        TOO_HIGH,
        TOO_LOW,
        /** The site did not look at it. */
        NOT_JUDGED,
        /** The reply is still to come, was lost, or was not understood. */
        UNKNOWN;

        /** A word that a later release wrote is not known to this one. */
        static Result of(String word) {
            for (Result result : values()) {
                if (result.toString().equalsIgnoreCase(word.strip())) {
                    return result;
                }
            }
            return UNKNOWN;
        }

        public boolean isWrong() {
            return this == WRONG || this == TOO_HIGH || this == TOO_LOW;
        }

        /** The word that is stored and shown. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /**
     * Takes apart the guesses that a merge of lines has run into one object: there is one for each answer, and a key
     * that stands once is shared. A verdict that cannot be matched to its answer is left out, and so is unknown.
     */
    public static <T> List<Map<String, T>> separate(Map<String, List<T>> fields) {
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

    boolean isOf(Part otherPart, String otherAnswer) {
        return part == otherPart
                && (answer.equals(otherAnswer)
                        || Answers.number(answer).isPresent()
                                && Answers.number(answer).equals(Answers.number(otherAnswer)));
    }
}
