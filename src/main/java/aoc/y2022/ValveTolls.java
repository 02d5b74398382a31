package aoc.y2022;

/**
 * An upper bound on the pressure that a plan of day 16 can still release.
 *
 * <p>What makes the puzzle hard is that a valve opens only once. The bound drops that rule and charges a toll for each
 * opening instead (a Lagrangian relaxation). A route's profit is its pressure less its tolls. The best profit from each
 * valve and minute is then a small table, and:
 *
 * <pre>
 *   pressure still to come  =  profit of the routes      +  tolls that they pay
 *                          &lt;=  best profit in the table  +  tolls of all closed valves
 * </pre>
 *
 * <p>That holds for any tolls of zero or more, so the answer is always exact, and good tolls only make it quick. They
 * are tuned like prices: up for a valve that the table's best route opens too often, down for one that it leaves out.
 *
 * <p>Left alone, the best route would shuttle between two strong valves. So it may not turn straight back, and the
 * table keeps the second best profit too, for a worker who has just come from the best next valve.
 */
final class ValveTolls {
    static final int NONE = -1;

    /** Profits and tolls are counted in 64ths of a unit of pressure, so that a toll can be finer than a flow rate. */
    private static final int SCALE = 64;

    private final WorkingValves valves;
    private final int minutes;
    private final int workers;
    private final long[] tolls;
    private long allTolls;

    // The table, indexed by cell(place, minutes left).
    private final int[] bestNext;
    private final long[] bestProfit;
    private final long[] secondProfit;

    // The tuning: the direction in which each toll has been moving, and how large a move is.
    private final double[] trends;
    private long lowestBound = Long.MAX_VALUE;
    private double stepSize = 0.65;

    ValveTolls(WorkingValves valves, int minutes, int workers) {
        this.valves = valves;
        this.minutes = minutes;
        this.workers = workers;
        tolls = new long[valves.count()];
        trends = new double[valves.count()];
        bestNext = new int[cell(0, minutes + 1)];
        bestProfit = new long[bestNext.length];
        secondProfit = new long[bestNext.length];
        guessTolls();
        fillTable();
    }

    /** The part of the bound that is known before a route is chosen: pressure so far, plus the closed valves' tolls. */
    long plusTollsOf(long released, long closed) {
        long credit = released * SCALE;
        for (long rest = closed; rest != 0; rest &= rest - 1) {
            credit += tolls[Long.numberOfTrailingZeros(rest)];
        }
        return credit;
    }

    /**
     * The most pressure that a plan can end with, given {@link #plusTollsOf} plus the present worker's further profit.
     *
     * <p>The two workers can swap routes, so only plans in which the first makes at least as much profit as the second
     * need be searched. While the second is waiting, its profit is therefore bounded by the first's.
     */
    long bound(long withOneWorker, int waiting) {
        long firstWorkersProfit = withOneWorker - allTolls;
        return (withOneWorker + waiting * firstWorkersProfit) / SCALE;
    }

    /** Of a set of valves, the one that is most profitable to open next, or NONE if there is no time for any. */
    int mostPromising(int at, int left, long choices) {
        int choice = NONE;
        long most = Long.MIN_VALUE;
        for (long rest = choices; rest != 0; rest &= rest - 1) {
            int valve = Long.numberOfTrailingZeros(rest);
            long profit = profitByOpening(valve, at, left);
            if (profit > most) {
                most = profit;
                choice = valve;
            }
        }
        return choice;
    }

    /** The profit of going to open a valve and taking the best route on from there; the least long if it is too far. */
    long profitByOpening(int valve, int from, int left) {
        int then = left - valves.delay(from, valve);
        if (then <= 0) {
            return Long.MIN_VALUE;
        }
        int cell = cell(valve, then);
        long onward = bestNext[cell] == from ? secondProfit[cell] : bestProfit[cell];
        return valves.flow(valve) * then * SCALE - tolls[valve] + onward;
    }

    private int cell(int place, int left) {
        return left * (valves.count() + 1) + place;
    }

    /** A start for the tuning, fitted by trial: two workers compete for the strong valves near the start. */
    private void guessTolls() {
        double ordinary = 0;
        for (int flow : valves.flows()) {
            ordinary += 0.8 * flow / tolls.length;
        }
        for (int valve = 0; valve < tolls.length; valve++) {
            double strength = Math.max(0, valves.flow(valve) - ordinary);
            int nearness = Math.max(0, minutes - 3 * valves.delay(valves.start(), valve));
            tolls[valve] = (long) ((workers - 1) * strength * nearness * SCALE);
        }
    }

    private void fillTable() {
        allTolls = 0;
        for (long toll : tolls) {
            allTolls += toll;
        }
        for (int left = 1; left < minutes; left++) {
            for (int at = 0; at < tolls.length; at++) {
                if (valves.delay(valves.start(), at) <= minutes - left) {
                    fillCell(at, left);
                }
            }
        }
        fillCell(valves.start(), minutes);
    }

    private void fillCell(int at, int left) {
        int next = NONE;
        long best = 0;
        long second = 0;
        for (int valve = 0; valve < tolls.length; valve++) {
            long profit = profitByOpening(valve, at, left);
            if (profit > second) {
                next = profit > best ? valve : next;
                second = Math.min(profit, best);
                best = Math.max(profit, best);
            }
        }
        bestNext[cell(at, left)] = next;
        bestProfit[cell(at, left)] = best;
        secondProfit[cell(at, left)] = second;
    }

    /** Moves the tolls so as to bring the bound down toward the pressure of a known plan (subgradient descent). */
    void tune(int rounds, long knownPressure) {
        for (int round = 0; round < rounds; round++) {
            long bound = allTolls + workers * bestProfit[cell(valves.start(), minutes)];
            stepSize *= bound < lowestBound ? 1 : 1 - 3.0 / Math.max(rounds, 30);
            lowestBound = Math.min(lowestBound, bound);
            int[] openings = openingsOnTheBestRoute();
            double norm = 0;
            for (int valve = 0; valve < tolls.length; valve++) {
                int excess = workers * openings[valve] - 1;
                trends[valve] = trends[valve] / 4 + (excess < 0 && tolls[valve] == 0 ? 0 : excess);
                norm += trends[valve] * trends[valve];
            }
            double step = stepSize * (bound - knownPressure * SCALE) / Math.max(norm, 1);
            for (int valve = 0; valve < tolls.length; valve++) {
                long toll = tolls[valve] + (long) (step * trends[valve]);
                tolls[valve] = Math.max(0, Math.min(toll, valves.flow(valve) * minutes * SCALE));
            }
            fillTable();
        }
    }

    private int[] openingsOnTheBestRoute() {
        int[] openings = new int[tolls.length];
        long choices = valves.all();
        for (int at = valves.start(), left = minutes; ; ) {
            int next = mostPromising(at, left, choices);
            if (next == NONE || profitByOpening(next, at, left) <= 0) {
                return openings;
            }
            openings[next]++;
            left -= valves.delay(at, next);
            choices = at == valves.start() ? valves.all() : valves.all() ^ 1L << at;
            at = next;
        }
    }
}
