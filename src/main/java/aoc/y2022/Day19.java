package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the most geodes that each blueprint's robots can open, by a best-first search over which robot to build next.
 *
 * <p>Four rules keep the search small, and none can lose the optimum. Among the best plans, take one with the fewest
 * robots, each built as early as their order allows:
 *
 * <ol>
 *   <li>A robot is built as soon as it is affordable. Building it later costs the same and yields less, so the search
 *       skips from one robot to the next and not from minute to minute.
 *   <li>No robot is built for a mineral that can no longer run short. The factory builds one robot a minute, so if the
 *       stock and income cover the dearest recipe in every minute left, the plan works as well without that robot.
 *   <li>A state promises what a more generous game would yield. There each kind of robot has its own factory and its
 *       own copy of all the ore, so the kinds never compete, and building each whenever possible gives at every minute
 *       at least as many of each as any real plan has. The state that promises most goes next, until none promises
 *       more than a plan already found.
 *   <li>A state is dropped if one with the same minutes and robots, and as much of everything, has been explored.
 * </ol>
 *
 * <p>Time is linear in the number of blueprints. Ids and costs fit in 32 bits, and a cost may be zero. Part 2 takes
 * the first three blueprints in the list, or all if there are fewer.
 */
@Title("Not Enough Minerals")
public final class Day19 implements Solution<List<Day19.Blueprint>> {
    /** More than can ever be collected: a higher cost is lowered to this, so that no sum overflows. */
    private static final int UNAFFORDABLE = 1000;

    /** What the robots cost: {@code obsidianClay} is the clay for an obsidian robot, and so on. */
    public record Blueprint(
            int id, int oreOre, int clayOre, int obsidianOre, int obsidianClay, int geodeOre, int geodeObsidian) {}

    @Override
    public List<Blueprint> parse(Input input) {
        List<Blueprint> blueprints = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            int id = words(cursor, "Blueprint").skipWhitespace().nextInt(0, Integer.MAX_VALUE);
            blueprints.add(new Blueprint(
                    id,
                    cost(cursor, ": Each ore robot costs"),
                    cost(cursor, " ore. Each clay robot costs"),
                    cost(cursor, " ore. Each obsidian robot costs"),
                    cost(cursor, " ore and"),
                    cost(cursor, " clay. Each geode robot costs"),
                    cost(cursor, " ore and")));
        } while (words(cursor, " obsidian.").skipWhitespace().hasNext());
        return blueprints;
    }

    private static int cost(Cursor cursor, String before) {
        return Math.min(words(cursor, before).skipWhitespace().nextInt(0, Integer.MAX_VALUE), UNAFFORDABLE);
    }

    /** Reads these words, which may be wrapped over lines at any space. */
    private static Cursor words(Cursor cursor, String words) {
        if (!cursor.skip(words)) {
            for (String word : words.split(" ")) {
                cursor.skipWhitespace().expect(word);
            }
        }
        return cursor;
    }

    @Override
    public Long part1(List<Blueprint> blueprints) {
        States states = new States();
        long quality = 0;
        for (Blueprint blueprint : blueprints) {
            quality += (long) blueprint.id * new Factory(blueprint, states).mostGeodes(24);
        }
        return quality;
    }

    @Override
    public Long part2(List<Blueprint> blueprints) {
        States states = new States();
        long product = 1;
        for (int i = 0; i < Math.min(3, blueprints.size()); i++) {
            product *= new Factory(blueprints.get(i), states).mostGeodes(32);
        }
        return product;
    }

    /**
     * The search for one blueprint. Amounts travel together in one long, 16 bits each, so they are added, subtracted
     * and compared at once. A geode robot is credited at once with all that it will open, and is not in the income.
     */
    private static final class Factory {
        private static final long ORE = 1;
        private static final long CLAY = 1L << 16;
        private static final long OBSIDIAN = 1L << 32;
        private static final long GEODE = 1L << 48;
        private static final long EACH = ORE | CLAY | OBSIDIAN | GEODE;

        /** The top bit of each amount, which a subtraction clears if that amount is too small. */
        private static final long SIGNS = EACH << 15;

        private final Blueprint blueprint;
        private final States states;
        private final long obsidianCost;
        private final long geodeCost;
        private final long oreCosts;
        private final long otherCosts;
        private final int dearestOre;
        private int best;

        Factory(Blueprint blueprint, States states) {
            this.states = states;
            this.blueprint = blueprint;
            obsidianCost = blueprint.obsidianOre * ORE + blueprint.obsidianClay * CLAY;
            geodeCost = blueprint.geodeOre * ORE + blueprint.geodeObsidian * OBSIDIAN;
            oreCosts = blueprint.oreOre * ORE
                    + blueprint.clayOre * CLAY
                    + blueprint.obsidianOre * OBSIDIAN
                    + blueprint.geodeOre * GEODE;
            otherCosts = blueprint.obsidianClay * OBSIDIAN + blueprint.geodeObsidian * GEODE;
            // An ore robot's own cost is left out: once ore covers the other robots, no more ore robots are wanted.
            dearestOre = Math.max(blueprint.clayOre, Math.max(blueprint.obsidianOre, blueprint.geodeOre));
        }

        int mostGeodes(int minutes) {
            int promise = generousGeodes(minutes, 0, ORE);
            states.clear(promise);
            explore(minutes, 0, ORE);
            while (promise > best) {
                int state = states.take(promise);
                if (state == States.NONE) {
                    promise--;
                } else if (states.admit(state)) {
                    explore(states.minutesLeft[state], states.stocks[state], states.incomes[state]);
                }
            }
            return best;
        }

        private void explore(int left, long stock, long income) {
            build(geodeCost, 0, left, stock, income);
            if (mayRunShort(amount(stock, OBSIDIAN), amount(income, OBSIDIAN), blueprint.geodeObsidian, left)) {
                build(obsidianCost, OBSIDIAN, left, stock, income);
            }
            if (mayRunShort(amount(stock, ORE), amount(income, ORE), dearestOre, left)) {
                build(blueprint.oreOre, ORE, left, stock, income);
            }
            if (mayRunShort(amount(stock, CLAY), amount(income, CLAY), blueprint.obsidianClay, left)) {
                build(blueprint.clayOre, CLAY, left, stock, income);
            }
        }

        /** Nothing built in the last minute helps, so {@code left - 1} robots are paid from {@code left - 2} yields. */
        private static boolean mayRunShort(int stock, int income, int dearest, int left) {
            return income < dearest && stock + income * (left - 2) < dearest * (left - 1);
        }

        private void build(long cost, long robot, int left, long stock, long income) {
            long saved = stock;
            for (int then = left - 1; then > 0; then--, saved += income) {
                if (coversAll(saved, cost)) {
                    offer(then, saved - cost + income + (robot == 0 ? then * GEODE : 0), income + robot);
                    return;
                }
            }
        }

        /** The generous game allows every real move, so no state promises more than the one that it came from. */
        private void offer(int left, long stock, long income) {
            best = Math.max(best, amount(stock, GEODE));
            int promise = generousGeodes(left, stock, income);
            if (promise > best) {
                // Ore that can never be spent must not make one state look better than another.
                int enough = Math.max(dearestOre, dearestOre * (left - 1) - amount(income, ORE) * (left - 2));
                states.add(promise, left, stock - Math.max(0, amount(stock, ORE) - enough), income);
            }
        }

        /** Plays the four factories side by side, each in the place of the mineral that its robots collect. */
        private int generousGeodes(int left, long stock, long income) {
            // Each factory's ore and the mineral before its own, less their costs: a sign is set if they suffice.
            long ore = amount(stock, ORE) * EACH + SIGNS - oreCosts;
            long other = (stock << 16) + SIGNS - otherCosts;
            long robots = income;
            int geodes = amount(stock, GEODE);
            for (int then = left - 1; then > 0; then--) {
                long affordable = ore & other & SIGNS;
                long built = affordable >>> 15;
                long paying = affordable - built;
                ore = ore + amount(robots, ORE) * EACH - (paying & oreCosts);
                other = other + (robots << 16) - (paying & otherCosts);
                robots += built;
                geodes += amount(robots, GEODE);
            }
            return geodes;
        }

        private static boolean coversAll(long stock, long cost) {
            return ((stock | SIGNS) - cost & SIGNS) == SIGNS;
        }

        private static int amount(long amounts, long mineral) {
            return (char) (amounts >> Long.numberOfTrailingZeros(mineral));
        }
    }

    /**
     * The states of a search, by number. Each is in one linked list: of those that wait with the same promise, and
     * later of those explored with the same hash.
     */
    private static final class States {
        static final int NONE = 0;

        private static final int HASH_BITS = 9;

        private final int[] explored = new int[1 << HASH_BITS];
        private int[] waiting;
        private long[] stocks = new long[256];
        private long[] incomes = new long[stocks.length];
        private byte[] minutesLeft = new byte[stocks.length];
        private int[] links = new int[stocks.length];
        private int last;

        void clear(int highestPromise) {
            Arrays.fill(explored, NONE);
            waiting = new int[highestPromise + 1];
            last = NONE;
        }

        void add(int promise, int left, long stock, long income) {
            if (++last == links.length) {
                stocks = Arrays.copyOf(stocks, 2 * last);
                incomes = Arrays.copyOf(incomes, 2 * last);
                minutesLeft = Arrays.copyOf(minutesLeft, 2 * last);
                links = Arrays.copyOf(links, 2 * last);
            }
            stocks[last] = stock;
            incomes[last] = income;
            minutesLeft[last] = (byte) left;
            links[last] = waiting[promise];
            waiting[promise] = last;
        }

        int take(int promise) {
            int state = waiting[promise];
            waiting[promise] = links[state];
            return state;
        }

        /** Lists the state as explored, unless one that is listed is as good. */
        boolean admit(int state) {
            long income = incomes[state];
            int left = minutesLeft[state];
            int hash = (int) ((income * 64 + left) * 0x9E37_79B9_7F4A_7C15L >>> -HASH_BITS);
            for (int rival = explored[hash]; rival != NONE; rival = links[rival]) {
                if (Factory.coversAll(stocks[rival], stocks[state])
                        && incomes[rival] == income
                        && minutesLeft[rival] == left) {
                    return false;
                }
            }
            links[state] = explored[hash];
            explored[hash] = state;
            return true;
        }
    }
}
