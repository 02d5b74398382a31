package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongList;
import aoc.kit.math.Combinations;
import java.util.List;
import java.util.stream.Stream;

/**
 * Five amplifiers run the same program, each with its own phase. Which order of phases gives the strongest signal?
 *
 * <pre>
 *   0 --+--&gt; A --&gt; B --&gt; C --&gt; D --&gt; E --+--&gt; thrusters
 *       +---------- in part 2 -----------+
 * </pre>
 *
 * <p>A machine pauses when it lacks input, so the five simply take turns, each passing on what it has, until a whole
 * round passes nothing. All 120 orders are tried on the same five machines.
 */
@Title("Amplification Circuit")
public final class Day07 implements Solution<Intcode> {
    private static final int AMPLIFIERS = 5;
    private static final long STEPS = 2_000_000;

    private enum Wiring {
        SERIES(0),
        FEEDBACK(5);

        private final int lowestPhase;

        Wiring(int lowestPhase) {
            this.lowestPhase = lowestPhase;
        }
    }

    @Override
    public Intcode parse(Input input) {
        return Intcode.parse(input, STEPS);
    }

    @Override
    public Long part1(Intcode controller) {
        return strongest(controller, Wiring.SERIES);
    }

    @Override
    public Long part2(Intcode controller) {
        return strongest(controller, Wiring.FEEDBACK);
    }

    private static long strongest(Intcode controller, Wiring wiring) {
        List<Intcode> amplifiers =
                Stream.generate(controller::copy).limit(AMPLIFIERS).toList();
        LongList signals = new LongList();
        Combinations.forEachPermutation(AMPLIFIERS, order -> {
            for (int i = 0; i < AMPLIFIERS; i++) {
                amplifiers.get(i).reset().send(wiring.lowestPhase + order[i]);
            }
            signals.add(lastSignal(amplifiers, wiring));
        });
        return signals.stream().max().orElseThrow();
    }

    private static long lastSignal(List<Intcode> amplifiers, Wiring wiring) {
        amplifiers.get(0).send(0);
        long signal = 0;
        boolean reachedThrusters = false;
        for (boolean flowing = true; flowing; ) {
            flowing = false;
            for (int i = 0; i < AMPLIFIERS; i++) {
                boolean last = i == AMPLIFIERS - 1;
                while (amplifiers.get(i).hasOutput()) {
                    long value = amplifiers.get(i).receive();
                    flowing = true;
                    if (last) {
                        signal = value;
                        reachedThrusters = true;
                    }
                    if (!last || wiring == Wiring.FEEDBACK) {
                        amplifiers.get((i + 1) % AMPLIFIERS).send(value);
                    }
                }
            }
        }
        if (!amplifiers.stream().allMatch(Intcode::isHalted)) {
            throw InputException.noAnswer("an amplifier waits for a signal that never comes");
        }
        if (!reachedThrusters) {
            throw InputException.noAnswer("no signal reaches the thrusters");
        }
        return signal;
    }
}
