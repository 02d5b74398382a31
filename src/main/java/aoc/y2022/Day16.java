package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongMap;

/**
 * Plans which valves one or two workers should open, and in what order, to release the most pressure.
 *
 * <p>Only the working valves and the walking times between them matter ({@link WorkingValves}). A valve that opens
 * with t minutes left releases t times its flow rate. Workers never hinder each other, so a plan is the first worker's
 * route and then the second's, over the valves that are still closed:
 *
 * <pre>
 *   you       AA -&gt; DD -&gt; HH -&gt; EE
 *   elephant                        AA -&gt; JJ -&gt; BB -&gt; CC     the clock starts again
 * </pre>
 *
 * <p>A depth-first search tries every plan, except where {@link ValveTolls} shows that no way of going on can beat the
 * best plan so far. The worst case is exponential in the working valves, so it gives up after 5 million steps.
 *
 * <p>At most 64 working valves may lie within 30 minutes of the start, and it takes dozens close together to make the
 * search give up. Tunnels may be one-way, and flow rates must fit in 32 bits.
 */
@Title("Proboscidea Volcanium")
public final class Day16 implements Solution<Day16.Volcano> {
    static final int MINUTES = 30;
    private static final int MINUTES_TO_TEACH = 4;
    private static final int FIRST_STEPS = 20;
    private static final int STEPS_PER_TUNING = 100;
    private static final int MOST_STEPS = 5_000_000;

    /** The valves, by number: the flow rate of each, where its tunnels lead, and which is valve AA. */
    public record Volcano(int[] flows, int[][] tunnels, int start) {}

    @Override
    public Volcano parse(Input input) {
        return ValveScan.read(input);
    }

    @Override
    public Long part1(Volcano volcano) {
        return new Planner(WorkingValves.of(volcano), MINUTES, 1).mostPressure(MOST_STEPS);
    }

    @Override
    public Long part2(Volcano volcano) {
        return new Planner(WorkingValves.of(volcano), MINUTES - MINUTES_TO_TEACH, 2).mostPressure(MOST_STEPS);
    }

    /** The search for the best plan. */
    static final class Planner {
        private final WorkingValves valves;
        private final int minutes;
        private final int workers;
        private final ValveTolls tolls;
        private long best;
        private int stepsLeft;

        /** For each place, time and worker: the most pressure with which each set of closed valves was met there. */
        private LongMap[] seen;

        Planner(WorkingValves valves, int minutes, int workers) {
            this.valves = valves;
            this.minutes = minutes;
            this.workers = workers;
            tolls = new ValveTolls(valves, minutes, workers);
        }

        /** A search that runs long is started again, with better tolls and eight times the steps. */
        long mostPressure(int mostSteps) {
            for (int steps = FIRST_STEPS; ; steps *= 8) {
                stepsLeft = Math.min(steps, mostSteps);
                seen = new LongMap[(valves.count() + 1) * (minutes + 1) * workers];
                explore(valves.start(), minutes, workers - 1, valves.all(), 0);
                if (stepsLeft >= 0) {
                    return best;
                }
                if (steps >= mostSteps) {
                    throw InputException.tooLarge("the best plan for " + valves.count() + " working valves takes over "
                            + mostSteps + " steps to prove");
                }
                tolls.tune(1 + steps / STEPS_PER_TUNING, best);
            }
        }

        /** Goes on from a worker at a valve with some minutes left, while {@code waiting} more have yet to start. */
        private void explore(int at, int left, int waiting, long closed, long released) {
            best = Math.max(best, released);
            if (--stepsLeft < 0 || wasHereWithAsMuch(at, left, waiting, closed, released)) {
                return;
            }
            long credit = tolls.plusTollsOf(released, closed);
            // The most promising valve goes first: that finds good plans early, and they rule out the rest.
            for (long untried = closed; stepsLeft >= 0; ) {
                int next = tolls.mostPromising(at, left, untried);
                if (next == ValveTolls.NONE
                        || tolls.bound(credit + tolls.profitByOpening(next, at, left), waiting) <= best) {
                    break;
                }
                untried ^= 1L << next;
                int then = left - valves.delay(at, next);
                explore(next, then, waiting, closed ^ 1L << next, released + valves.flow(next) * then);
            }
            if (waiting > 0 && tolls.bound(credit, waiting) > best) {
                explore(valves.start(), minutes, waiting - 1, closed, released);
            }
        }

        /** Opening the same valves in another order often leads to the same situation. */
        private boolean wasHereWithAsMuch(int at, int left, int waiting, long closed, long released) {
            int situation = (at * (minutes + 1) + left) * workers + waiting;
            if (seen[situation] == null) {
                seen[situation] = new LongMap();
            } else if (seen[situation].getOrDefault(closed, -1) >= released) {
                return true;
            }
            seen[situation].put(closed, released);
            return false;
        }
    }
}
