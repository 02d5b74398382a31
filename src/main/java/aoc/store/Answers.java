package aoc.store;

import java.math.BigInteger;
import java.util.Optional;

/** The right answers for one input, as far as they are known. */
public record Answers(Optional<String> part1, Optional<String> part2) {
    /** Nothing is known. */
    public static final Answers NONE = new Answers(Optional.empty(), Optional.empty());

    /** Both answers, as {@code toString} gives them. */
    public static Answers of(Object part1, Object part2) {
        return NONE.with(Part.ONE, part1.toString()).with(Part.TWO, part2.toString());
    }

    /** The answer to one part. */
    public Optional<String> of(Part part) {
        return part == Part.ONE ? part1 : part2;
    }

    /** These answers with one of them set. */
    public Answers with(Part part, String answer) {
        return part == Part.ONE ? new Answers(Optional.of(answer), part2) : new Answers(part1, Optional.of(answer));
    }

    /** An answer as a whole number, if it is one. */
    public static Optional<BigInteger> number(String answer) {
        try {
            return Optional.of(new BigInteger(answer.strip()));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Whether neither answer is known. */
    public boolean isEmpty() {
        return part1.isEmpty() && part2.isEmpty();
    }
}
