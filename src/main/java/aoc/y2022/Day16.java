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
    private static final int NONE = -1;

    /**
     * The working valves that are in reach.
     *
     * @param flows the flow rate of each
     * @param delays the minutes it takes to walk from one to another and open it; the last row is from the start
     * @param approaches for each valve, every place to come from, as {@code soonest << 16 | cell(place, delay)}; they
     *     are sorted by the soonest minute at which the valve can be open that way
     */
    public record Volcano(int[] flows, int[][] delays, int[][] approaches) {}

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
        return new Volcano(flows, delays, approaches(delays));
    }

    private static int[][] approaches(int[][] delays) {
        int start = delays.length - 1;
        int[][] approaches = new int[start][start + 1];
        for (int to = 0; to < start; to++) {
            for (int from = 0; from <= start; from++) {
                int soonest = (from == start ? 0 : delays[start][from]) + delays[from][to];
                approaches[to][from] = soonest << 16 | cell(from, delays[from][to]);
            }
            Arrays.sort(approaches[to]);
        }
        return approaches;
    }

    /** Where a table keeps a place with some minutes left. */
    private static int cell(int place, int left) {
        return place * 32 + left;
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

        private static final int FIRST_STEPS = 20;
        private static final int MOST_STEPS = 5_000_000;
        private static final int MOST_REMEMBERED = 1 << 21;

        private final int[][] delays;
        private final long[] flows;
        private final int start;
        private final int minutes;
        private final int workers;
        private final Market market;
        private long best;
        private long allTolls;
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
            market = new Market(flows, volcano, minutes, workers);
        }

        long mostPressure() {
            long all = start == 0 ? 0 : -1L >>> -start;
            for (int steps = FIRST_STEPS; ; steps *= 8) {
                stepsLeft = Math.min(steps, MOST_STEPS);
                seen = new long[3 * Integer.highestOneBit(Math.min(steps, MOST_REMEMBERED))];
                allTolls = market.allTolls();
                explore(start, minutes, workers - 1, all, 0, allTolls);
                if (stepsLeft >= 0) {
                    return best / UNIT;
                }
                if (steps >= MOST_STEPS) {
                    throw InputException.tooLarge(
                            "the best plan for " + start + " working valves takes over 5 million steps to prove");
                }
                market.tune(1 + (int) Math.sqrt(steps) / 10, best);
            }
        }

        /** Goes on from a worker at a valve with some minutes left, and some workers waiting at the start. */
        private void explore(int at, int left, int waiting, long closed, long released, long tolls) {
            best = Math.max(best, released);
            if (--stepsLeft < 0 || wasHereWithAsMuch(closed, cell(at, left) * 2 + waiting + 1, released)) {
                return;
            }
            for (long choices = closed; choices != 0 && stepsLeft >= 0; ) {
                // The most promising valve goes first: that finds good plans early, and they prune the rest.
                long needed = neededBound(waiting) - released - tolls;
                long most = 0;
                int next = NONE;
                for (long rest = choices; rest != 0; rest &= rest - 1) {
                    int valve = Long.numberOfTrailingZeros(rest);
                    int then = left - delays[at][valve];
                    long profit = then > 0 ? market.profitByOpening(valve, then, at) : Long.MIN_VALUE;
                    if (profit < needed) {
                        choices ^= 1L << valve;
                    } else if (next == NONE || profit > most) {
                        most = profit;
                        next = valve;
                    }
                }
                if (next != NONE) {
                    choices ^= 1L << next;
                    int then = left - delays[at][next];
                    long total = released + flows[next] * then;
                    explore(next, then, waiting, closed ^ 1L << next, total, tolls - market.tolls[next]);
                }
            }
            if (waiting > 0 && released + tolls >= neededBound(waiting)) {
                explore(start, minutes, waiting - 1, closed, released, tolls);
            }
        }

        /**
         * What the profits so far, the rest of this worker's, and all tolls must come to for a better plan. Workers are
         * alike, so let the first be the one with more profit: it must then make half of what the tolls leave wanting.
         */
        private long neededBound(int waiting) {
            return waiting == 0 ? best + UNIT : (best + UNIT + allTolls) / 2;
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
        private static final int VALVE_BITS = 6;
        private static final int VALVE_MASK = (1 << VALVE_BITS) - 1;

        private final long[] flows;
        private final int[][] delays;
        private final int[][] approaches;
        private final int start;
        private final int minutes;
        private final int workers;
        private final long[] tolls;

        // Each entry is a profit, shifted left to make room for the route's next valve, so a maximum picks both.
        private final long[] favourites;
        private final long[] runnersUp;

        private final double[] trends;
        private long lowestBound = Long.MAX_VALUE;
        private double boldness = 0.65;

        Market(long[] flows, Volcano volcano, int minutes, int workers) {
            this.flows = flows;
            this.approaches = volcano.approaches;
            this.delays = volcano.delays;
            this.start = flows.length;
            this.minutes = minutes;
            this.workers = workers;
            tolls = new long[start];
            trends = new double[start];
            favourites = new long[cell(start + 1, 0)];
            runnersUp = new long[favourites.length];
            guessTolls();
            fillTable();
        }

        /** A start for the tuning, fitted by trial: two workers vie for the strong valves near the start. */
        private void guessTolls() {
            double ordinary = 0;
            for (long flow : flows) {
                ordinary += 0.8 * flow / start;
            }
            for (int valve = 0; valve < start; valve++) {
                double strength = Math.max(0, flows[valve] - ordinary);
                tolls[valve] = (long) ((workers - 1) * strength * Math.max(0, minutes - 3 * delays[start][valve]));
            }
        }

        long profit(int at, int left) {
            return favourites[cell(at, left)] >> VALVE_BITS;
        }

        /** The profit of opening a valve with some minutes left, and of the best route on from there. */
        long profitByOpening(int valve, int left, int cameFrom) {
            return flows[valve] * left - tolls[valve] + (onward(valve, left, cameFrom) >> VALVE_BITS);
        }

        private long onward(int at, int left, int cameFrom) {
            long favourite = favourites[cell(at, left)];
            return (favourite & VALVE_MASK) == cameFrom ? runnersUp[cell(at, left)] : favourite;
        }

        long allTolls() {
            long sum = 0;
            for (long toll : tolls) {
                sum += toll;
            }
            return sum;
        }

        private void fillTable() {
            Arrays.fill(favourites, 0);
            Arrays.fill(runnersUp, 0);
            for (int left = 1; left < minutes; left++) {
                for (int valve = 0; valve < start; valve++) {
                    offer(valve, left);
                }
            }
        }

        /** Offers the opening of a valve, with some minutes left, to each place that a worker can come from in time. */
        private void offer(int valve, int left) {
            long gain = flows[valve] * left - tolls[valve];
            long favourite = favourites[cell(valve, left)];
            long usual = gain + (favourite >> VALVE_BITS) << VALVE_BITS | valve;
            long otherwise = gain + (runnersUp[cell(valve, left)] >> VALVE_BITS) << VALVE_BITS | valve;
            int tooLate = usual > VALVE_MASK ? minutes - left + 1 << 16 : 0;
            for (int approach : approaches[valve]) {
                if (approach >= tooLate) {
                    return;
                }
                int cell = (char) approach + left;
                long entry = cell / 32 == (favourite & VALVE_MASK) ? otherwise : usual;
                if (entry > runnersUp[cell]) {
                    runnersUp[cell] = Math.min(entry, favourites[cell]);
                    favourites[cell] = Math.max(entry, favourites[cell]);
                }
            }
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
                    trends[valve] = trends[valve] / 4 + (excess < 0 && tolls[valve] == 0 ? 0 : excess);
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
            int before = NONE;
            for (int at = start, left = minutes; onward(at, left, before) > VALVE_MASK; ) {
                int next = (int) onward(at, left, before) & VALVE_MASK;
                demand[next]++;
                left -= delays[at][next];
                before = at;
                at = next;
            }
            return demand;
        }
    }
}
