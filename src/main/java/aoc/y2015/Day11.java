package aoc.y2015;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.BitSet;
import java.util.Optional;

/**
 * Finds the next two passwords, in alphabetical order, that have three rising letters in a row, two different doubled
 * letters, and no i, o or l.
 *
 * <p>Counting up could pass millions of passwords. This builds the next one from the left instead, trying letters in
 * order, and drops a start as soon as too few places are left for what it lacks. A letter can double the one before it
 * or rise from it but not both, so the two needs add up.
 *
 * <pre>
 *   q e m z . . . .      lacks 2 doubles and 2 rises: may still fit
 *   q e m z a . . .      lacks the same, with 3 places left: dropped
 * </pre>
 */
@Title("Corporate Policy")
public final class Day11 implements Solution<String> {
    private static final int LENGTH = 8;
    private static final int DOUBLES_NEEDED = 2;
    private static final int RISES_NEEDED = 2;
    private static final String CONFUSING = "iol";

    @Override
    public String parse(Input input) {
        return input.parseLine(line -> {
            StringBuilder password = new StringBuilder();
            while (password.length() < LENGTH) {
                password.append((char) ('a' + line.nextBetween('a', 'z')));
            }
            return password.toString();
        });
    }

    @Override
    public String part1(String password) {
        return next(password);
    }

    @Override
    public String part2(String password) {
        return next(next(password));
    }

    private static String next(String old) {
        return complete("", old).orElseThrow(() -> InputException.noAnswer("no valid password comes after " + old));
    }

    /** The first valid password after the old one that has this start. */
    private static Optional<String> complete(String start, String old) {
        if (start.length() + fewestLettersLacking(start) > LENGTH || start.equals(old)) {
            return Optional.empty();
        }
        if (start.length() == LENGTH) {
            return Optional.of(start);
        }
        for (char letter = old.startsWith(start) ? old.charAt(start.length()) : 'a'; letter <= 'z'; letter++) {
            Optional<String> password =
                    CONFUSING.indexOf(letter) < 0 ? complete(start + letter, old) : Optional.empty();
            if (password.isPresent()) {
                return password;
            }
        }
        return Optional.empty();
    }

    /** A lower bound on the letters that must follow, which is 0 only if the doubles and the rises are all there. */
    private static int fewestLettersLacking(String start) {
        BitSet doubled = new BitSet();
        int rises = 0;
        for (int i = 1; i < start.length(); i++) {
            int step = start.charAt(i) - start.charAt(i - 1);
            if (step == 0) {
                doubled.set(start.charAt(i) - 'a');
            }
            if (rises < RISES_NEEDED) {
                rises = step == 1 ? rises + 1 : 0;
            }
        }
        int doublesLacking = Math.max(0, DOUBLES_NEEDED - doubled.cardinality());
        // Between two doubles the letter must change, which takes a place even where no rise is lacking.
        return doublesLacking + Math.max(RISES_NEEDED - rises, doublesLacking - 1);
    }
}
