package aoc.store.workspace;

import aoc.store.Answers;
import aoc.store.Part;
import java.util.Locale;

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

    boolean isOf(Part otherPart, String otherAnswer) {
        return part == otherPart
                && (answer.equals(otherAnswer)
                        || Answers.number(answer).isPresent()
                                && Answers.number(answer).equals(Answers.number(otherAnswer)));
    }
}
