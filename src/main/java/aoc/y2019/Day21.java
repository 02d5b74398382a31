package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the logic with which a droid jumps the holes in a hull, seeing four tiles ahead and then nine.
 *
 * <p>A jump lands on D, so the droid jumps as soon as a hole is in A, B or C and D is ground. Running, it also makes
 * sure that it can go on from there, by a step to E or a jump to H.
 *
 * <pre>
 *   &#64;ABCDEFGHI
 *   ###.#.##.#     wait: D is ground, but E and H are holes
 * </pre>
 *
 * <p>No script suits every hull. If the droid falls, the picture shows where, and {@link Springscript} looks for a
 * script that crosses all the stretches seen so far.
 */
@Title("Springdroid Adventure")
public final class Day21 implements Solution<Intcode> {
    private static final long STEPS = 10_000_000;
    private static final int MOST_FALLS = 40;
    private static final String JUMP_EARLY = "OR A J,AND B J,AND C J,NOT J J,AND D J";
    private static final String IF_NOT_TRAPPED = ",OR E T,OR H T,AND T J";

    @Override
    public Intcode parse(Input input) {
        return Intcode.parse(input, STEPS);
    }

    @Override
    public Long part1(Intcode droid) {
        return damage(droid, "WALK", Springscript.of("ABCD", JUMP_EARLY));
    }

    @Override
    public Long part2(Intcode droid) {
        return damage(droid, "RUN", Springscript.of("ABCDEFGHI", JUMP_EARLY + IF_NOT_TRAPPED));
    }

    private static long damage(Intcode droid, String command, Springscript first) {
        List<String> hulls = new ArrayList<>();
        for (Springscript script = first; hulls.size() < MOST_FALLS; script = script.adaptedTo(hulls)) {
            droid.reset().receiveText();
            if (droid.hasOutput() || droid.isHalted()) {
                throw new InputException("the program does not ask for a script");
            }
            script.lines().forEach(droid::sendLine);
            String picture = droid.sendLine(command).receiveText();
            if (droid.hasOutput()) {
                return droid.receive();
            }
            String hull = picture.lines()
                    .filter(line -> line.matches("#[#.]*"))
                    .findFirst()
                    .orElseThrow(() -> new InputException("the program reports neither damage nor a fall"));
            if (script.crosses(hull)) {
                throw InputException.noAnswer("the droid falls on " + hull + ", which its script should cross");
            }
            hulls.add(hull);
        }
        throw InputException.noAnswer("the droid still falls after " + MOST_FALLS + " scripts");
    }
}
