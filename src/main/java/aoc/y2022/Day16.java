package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Plans which valves one or two workers should open, and in what order, to release the most pressure.
 *
 * <p>Only the working valves and the walking times between them matter. Workers never hinder each other, so a plan is
 * the first worker's route and then the second's, over the valves that are left. A depth-first search tries all plans,
 * but for those that a bound shows cannot beat the best so far.
 *
 * <p>What makes the puzzle hard is that a valve opens only once. The bound drops that rule and charges a toll for each
 * opening instead (a Lagrangian relaxation). The best profit from a valve and a minute is then a small table, and:
 *
 * <pre>
 *   pressure still to come  =  profit of the routes      +  tolls that they pay
 *                          &lt;=  best profit in the table  +  tolls of all closed valves
 * </pre>
 *
 * <p>That holds for any tolls of zero or more, so the answer is always exact, and good tolls only make it quick. They
 * are tuned like prices: up for a valve that the table's best route opens too often, down for one that it leaves out.
 *
 * <p>The worst case is exponential, so the search gives up after 5 million steps. At most 64 working valves may be in
 * reach. Tunnels may be one-way, and flow rates fit in 32 bits.
 */
@Title("Proboscidea Volcanium")
public final class Day16 implements Solution<Day16.Volcano> {
    private static final int MINUTES = 30;
    private static final int MINUTES_TO_TEACH = 4;

    /**
     * The working valves that are in reach.
     *
     * @param flows the flow rate of each
     * @param delays the minutes it takes to walk from one to another and open it; the last row is from the start
     */
    public record Volcano(int[] flows, int[][] delays) {}

    private static final class Valve {
        private final int index;
        private final String name;
        private final int firstMention;
        private int flow;
        private int[] tunnels;

        Valve(int index, String name, int firstMention) {
            this.index = index;
            this.name = name;
            this.firstMention = firstMention;
        }
    }

    @Override
    public Volcano parse(Input input) {
        Map<String, Valve> named = new HashMap<>(128);
        List<Valve> valves = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            int at = cursor.expect("Valve ").position();
            Valve valve = readValve(cursor, named, valves);
            if (valve.tunnels != null) {
                throw input.errorAt(at, "valve " + valve.name + " is described twice");
            }
            valve.flow = cursor.expect(" has flow rate=").nextInt(0, Integer.MAX_VALUE);
            cursor.expect("; tunnel").skip('s');
            cursor.expect(" lead").skip('s');
            cursor.expect(" to valve").skip('s');
            int[] tunnels = new int[2];
            int count = 0;
            while (!cursor.atLineEnd()) {
                tunnels = count < tunnels.length ? tunnels : Arrays.copyOf(tunnels, 2 * count);
                cursor.expect(count == 0 ? " " : ", ");
                tunnels[count++] = readValve(cursor, named, valves).index;
            }
            valve.tunnels = Arrays.copyOf(tunnels, count);
        } while (cursor.endLine().hasNext());
        int[][] tunnels = new int[valves.size()][];
        for (Valve valve : valves) {
            if (valve.tunnels == null) {
                throw input.errorAt(valve.firstMention, "no line describes valve " + valve.name);
            }
            tunnels[valve.index] = valve.tunnels;
        }
        if (!named.containsKey("AA")) {
            throw new InputException("there is no valve AA to start from");
        }
        return survey(valves, tunnels, named.get("AA"));
    }

    private static Valve readValve(Cursor cursor, Map<String, Valve> named, List<Valve> valves) {
        int at = cursor.position();
        String name = cursor.nextWord();
        Valve valve = named.get(name);
        if (valve == null) {
            valve = new Valve(valves.size(), name, at);
            named.put(name, valve);
            valves.add(valve);
        }
        return valve;
    }

    private static Volcano survey(List<Valve> valves, int[][] tunnels, Valve start) {
        int[] fromStart = delaysFrom(start, tunnels);
        List<Valve> working = new ArrayList<>();
        for (Valve valve : valves) {
            if (valve.flow > 0 && fromStart[valve.index] < MINUTES) {
                working.add(valve);
            }
        }
        int count = working.size();
        if (count > Long.SIZE) {
            throw InputException.tooLarge("at most 64 working valves may be in reach, and " + count + " are");
        }
        int[] flows = new int[count];
        int[][] delays = new int[count + 1][count];
        for (int from = 0; from <= count; from++) {
            int[] toAll = from == count ? fromStart : delaysFrom(working.get(from), tunnels);
            for (int to = 0; to < count; to++) {
                flows[to] = working.get(to).flow;
                delays[from][to] = to == from ? MINUTES : toAll[working.get(to).index];
            }
        }
        return new Volcano(flows, delays);
    }

    /** The minutes until each valve could be open, or all the time there is for one that is too far. */
    private static int[] delaysFrom(Valve start, int[][] tunnels) {
        int[] delays = new int[tunnels.length];
        Arrays.fill(delays, MINUTES);
        delays[start.index] = 1;
        int[] queue = new int[tunnels.length];
        queue[0] = start.index;
        for (int head = 0, tail = 1; head < tail; head++) {
            int delay = delays[queue[head]] + 1;
            for (int next : tunnels[queue[head]]) {
                if (delay < delays[next]) {
                    delays[next] = delay;
                    queue[tail++] = next;
                }
            }
        }
        return delays;
    }

    @Override
    public Long part1(Volcano volcano) {
        return new Planner(volcano, MINUTES, 1).mostPressure();
    }

    @Override
    public Long part2(Volcano volcano) {
        return new Planner(volcano, MINUTES - MINUTES_TO_TEACH, 2).mostPressure();
    }

    /** The search. It starts again, with better tolls and more patience, whenever it runs long. */
    private static final class Planner {
        /** Pressure is counted in fractions, so that tolls can be finer than a small flow rate. */
        private static final int UNIT = 64;

        private static final int FIRST_STEPS = 400;
        private static final int FIRST_TUNINGS = 4;
        private static final int MOST_STEPS = 5_000_000;
        private static final int MOST_REMEMBERED = 1 << 21;

        private final int[][] delays;
        private final long[] flows;
        private final int start;
        private final int minutes;
        private final int workers;
        private final Market market;
        private long best;
        private int stepsLeft;
        private long[] seen;

        Planner(Volcano volcano, int minutes, int workers) {
            this.delays = volcano.delays;
            this.start = volcano.flows.length;
            this.minutes = minutes;
            this.workers = workers;
            flows = new long[start];
            for (int valve = 0; valve < start; valve++) {
                flows[valve] = (long) UNIT * volcano.flows[valve];
            }
            market = new Market(flows, delays, minutes, workers);
        }

        long mostPressure() {
            long all = start == 0 ? 0 : -1L >>> -start;
            for (int steps = FIRST_STEPS, tunings = FIRST_TUNINGS; ; steps *= 8, tunings *= 3) {
                stepsLeft = Math.min(steps, MOST_STEPS);
                seen = new long[3 * Integer.highestOneBit(Math.min(steps, MOST_REMEMBERED))];
                explore(start, minutes, workers - 1, all, 0, market.allTolls());
                if (stepsLeft >= 0) {
                    return best / UNIT;
                }
                if (steps >= MOST_STEPS) {
                    throw InputException.tooLarge(
                            "the best plan for " + start + " working valves takes over 5 million steps to prove");
                }
                market.tune(tunings, best);
            }
        }

        /** Goes on from a worker at a valve with some minutes left, and some workers waiting at the start. */
        private void explore(int at, int left, int waiting, long closed, long released, long tolls) {
            best = Math.max(best, released);
            if (--stepsLeft < 0 || wasHereWithAsMuch(closed, (at * 32 + left) * 2 + waiting + 1, released)) {
                return;
            }
            long others = released + tolls + waiting * market.profit(start, minutes);
            long favourite = market.favourite(at, left);
            long choices = closed;
            while (choices != 0) {
                // The table's own choice goes first: it finds good plans early, and they prune the rest.
                int next = Long.numberOfTrailingZeros((choices & favourite) != 0 ? favourite : choices);
                choices &= ~(1L << next);
                int then = left - delays[at][next];
                if (then > 0 && others + market.profitByOpening(next, then, at) >= best + UNIT) {
                    long total = released + flows[next] * then;
                    explore(next, then, waiting, closed & ~(1L << next), total, tolls - market.tolls[next]);
                }
            }
            // Workers are alike, so let the first be the one who releases more.
            if (waiting > 0 && 2 * released > best && others >= best + UNIT) {
                explore(start, minutes, waiting - 1, closed, released, tolls);
            }
        }

        /** Many orders end in the same state. A state that is pushed out of its slot is only searched again. */
        private boolean wasHereWithAsMuch(long closed, int situation, long released) {
            long hash = (closed * 0x9E3779B97F4A7C15L + situation) * 0xBF58476D1CE4E5B9L;
            int slot = 3 * ((int) (hash >>> 40) & (seen.length / 3 - 1));
            if (seen[slot] == closed && seen[slot + 1] == situation && seen[slot + 2] >= released) {
                return true;
            }
            seen[slot] = closed;
            seen[slot + 1] = situation;
            seen[slot + 2] = released;
            return false;
        }
    }

    /**
     * The tolls, and the best profit of a route that may open a valve again and again. It may not turn straight back
     * to the valve before, which is the cheat that pays best; so beside each best choice the table keeps a runner-up.
     */
    private static final class Market {
        private static final int NONE = -1;

        /** The first toll, for each worker, as a share of the most that the valve could release. */
        private static final double GUESS = 0.15;

        private final long[] flows;
        private final int[][] delays;
        private final int start;
        private final int minutes;
        private final int workers;
        private final long[] tolls;
        private final long[] profits;
        private final long[] runnersUp;
        private final int[] favourites;
        private final double[] trends;
        private long lowestBound = Long.MAX_VALUE;
        private double boldness = 1;

        Market(long[] flows, int[][] delays, int minutes, int workers) {
            this.flows = flows;
            this.delays = delays;
            this.start = flows.length;
            this.minutes = minutes;
            this.workers = workers;
            tolls = new long[start];
            trends = new double[start];
            profits = new long[cell(start + 1, 0)];
            runnersUp = new long[profits.length];
            favourites = new int[profits.length];
            for (int valve = 0; valve < start; valve++) {
                tolls[valve] = (long) (GUESS * workers * flows[valve] * Math.max(0, minutes - delays[start][valve]));
            }
            fillTable();
        }

        private static int cell(int valve, int left) {
            return valve * 32 + left;
        }

        long profit(int at, int left) {
            return profits[cell(at, left)];
        }

        /** The valve that the best route opens next, as a set of one or none. */
        long favourite(int at, int left) {
            int valve = favourites[cell(at, left)];
            return valve == NONE ? 0 : 1L << valve;
        }

        /** The profit of opening a valve with some minutes left, and of the best route on from there. */
        long profitByOpening(int valve, int left, int cameFrom) {
            int cell = cell(valve, left);
            return flows[valve] * left - tolls[valve] + (favourites[cell] == cameFrom ? runnersUp : profits)[cell];
        }

        long allTolls() {
            long sum = 0;
            for (long toll : tolls) {
                sum += toll;
            }
            return sum;
        }

        private void fillTable() {
            for (int left = 1; left < minutes; left++) {
                for (int at = 0; at < start; at++) {
                    if (left + delays[start][at] <= minutes) {
                        fillCell(at, left);
                    }
                }
            }
            fillCell(start, minutes);
        }

        private void fillCell(int at, int left) {
            long most = 0;
            long runnerUp = 0;
            int favourite = NONE;
            int[] delay = delays[at];
            for (int next = 0; next < delay.length; next++) {
                long profit = left > delay[next] ? profitByOpening(next, left - delay[next], at) : 0;
                if (profit > runnerUp) {
                    runnerUp = Math.min(most, profit);
                    favourite = profit > most ? next : favourite;
                    most = Math.max(most, profit);
                }
            }
            profits[cell(at, left)] = most;
            runnersUp[cell(at, left)] = runnerUp;
            favourites[cell(at, left)] = favourite;
        }

        /** Moves the tolls so as to bring the bound down toward the pressure of a known plan (subgradient descent). */
        void tune(int times, long known) {
            for (int time = 0; time < times; time++) {
                long bound = allTolls() + workers * profit(start, minutes);
                boldness *= bound < lowestBound ? 1 : 1 - 3.0 / Math.max(times, 30);
                lowestBound = Math.min(lowestBound, bound);
                int[] demand = demand();
                double norm = 0;
                for (int valve = 0; valve < start; valve++) {
                    int excess = workers * demand[valve] - 1;
                    trends[valve] = trends[valve] / 2 + (excess < 0 && tolls[valve] == 0 ? 0 : excess);
                    norm += trends[valve] * trends[valve];
                }
                double stride = boldness * (bound - known) / Math.max(norm, 1);
                for (int valve = 0; valve < start; valve++) {
                    long toll = tolls[valve] + (long) (stride * trends[valve]);
                    tolls[valve] = Math.max(0, Math.min(toll, flows[valve] * minutes));
                }
                fillTable();
            }
        }

        /** How often the table's best route opens each valve. */
        private int[] demand() {
            int[] demand = new int[start];
            for (int before = NONE, at = start, left = minutes; ; ) {
                int choice = NONE;
                long most = 0;
                for (int next = 0; next < start; next++) {
                    int then = left - delays[at][next];
                    if (next != before && then > 0 && profitByOpening(next, then, at) > most) {
                        most = profitByOpening(next, then, at);
                        choice = next;
                    }
                }
                if (choice == NONE) {
                    return demand;
                }
                demand[choice]++;
                left -= delays[at][choice];
                before = at;
                at = choice;
            }
        }
    }
}
