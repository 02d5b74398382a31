package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * A program turns a noun and a verb, in cells 1 and 2, into a result in cell 0. Which pair gives the target?
 *
 * <p>Real programs only add the two and multiply them by constants, so three runs reveal the whole function:
 *
 * <pre>
 *   result(noun, verb) = result(0, 0) + noun * perNoun + verb * perVerb
 * </pre>
 *
 * <p>That is only a guess at where to look. A pair counts once it has been run, and if the guess finds none, all 10,000
 * are run. Part 1 takes the params {@code noun} and {@code verb}, and part 2 {@code target}. A program too short to have
 * a cell 12 is an example, and keeps its own noun and verb.
 */
@Title("1202 Program Alarm")
public final class Day02 implements Solution<Day02.GravityAssist> {
    private static final int ALARM_NOUN = 12;
    private static final int ALARM_VERB = 2;
    private static final int WORDS = 100;
    private static final long TARGET = 19_690_720;
    private static final long STEPS = 5_000_000;

    record GravityAssist(Intcode computer, long noun, long verb, long target) {
        long result(long noun, long verb) {
            if (computer.reset().set(1, noun).set(2, verb).finish().length > 0) {
                throw new InputException("the program gives output, which this day's never does");
            }
            return computer.get(0);
        }
    }

    @Override
    public GravityAssist parse(Input input) {
        Intcode computer = Intcode.parse(input, STEPS);
        boolean example = computer.length() <= ALARM_NOUN;
        if (example && !(input.hasParam("noun") && input.hasParam("verb"))) {
            input.note("the program has no cell 12, so part 1 keeps its noun and verb");
        }
        return new GravityAssist(
                computer,
                input.param("noun", example ? computer.get(1) : ALARM_NOUN),
                input.param("verb", example ? computer.get(2) : ALARM_VERB),
                input.param("target", TARGET));
    }

    @Override
    public Long part1(GravityAssist assist) {
        return assist.result(assist.noun, assist.verb);
    }

    @Override
    public Integer part2(GravityAssist assist) {
        // An overflow here can only spoil the guess.
        long start = assist.result(0, 0);
        long perNoun = assist.result(1, 0) - start;
        long perVerb = assist.result(0, 1) - start;
        for (boolean guessing : List.of(true, false)) {
            for (int noun = 0; noun < WORDS; noun++) {
                for (int verb = 0; verb < WORDS; verb++) {
                    boolean worthRunning = !guessing || start + noun * perNoun + verb * perVerb == assist.target;
                    if (worthRunning && assist.result(noun, verb) == assist.target) {
                        return WORDS * noun + verb;
                    }
                }
            }
        }
        throw InputException.noAnswer("no noun and verb give " + assist.target);
    }
}
