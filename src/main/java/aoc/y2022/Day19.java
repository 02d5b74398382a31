package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the most geodes that each blueprint's robots can open, by a depth-first search over which robot to build next.
 *
 * <p>Three rules keep the search small, and none can lose the optimum. Among the best plans, take one with the fewest
 * robots, each built as early as their order allows:
 *
 * <ol>
 *   <li>A robot is built as soon as it is affordable. Building it later costs the same and yields less, so the search
 *       skips from one robot to the next and not from minute to minute.
 *   <li>No robot is built for a mineral that can no longer run short. The factory builds one robot a minute, so if the
 *       stock and income cover the dearest recipe in every minute left, the plan works as well without that robot.
 *   <li>A branch ends if a more generous game cannot beat the best so far. There each kind of robot has its own factory
 *       and its own copy of all the ore, so the kinds never compete, and building each whenever possible gives at
 *       every minute at least as many of each as any real plan has.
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
        long quality = 0;
        for (Blueprint blueprint : blueprints) {
            quality += (long) blueprint.id * new Factory(blueprint).mostGeodes(24);
        }
        return quality;
    }

    @Override
    public Long part2(List<Blueprint> blueprints) {
        long product = 1;
        for (int i = 0; i < Math.min(3, blueprints.size()); i++) {
            product *= new Factory(blueprints.get(i)).mostGeodes(32);
        }
        return product;
    }

    /**
     * The search for one blueprint. Amounts of ore, clay and obsidian travel together in one long, 16 bits each, so a
     * stock, an income and a cost are added, subtracted and compared at once.
     */
    private static final class Factory {
        private static final long ORE = 1;
        private static final long CLAY = 1L << 16;
        private static final long OBSIDIAN = 1L << 32;

        /** The top bit of each amount, which a subtraction clears if that amount is too small. */
        private static final long SIGNS = (ORE | CLAY | OBSIDIAN) << 15;

        private final Blueprint blueprint;
        private final long obsidianCost;
        private final long geodeCost;
        private final int dearestOre;
        private int best;

        Factory(Blueprint blueprint) {
            this.blueprint = blueprint;
            obsidianCost = blueprint.obsidianOre * ORE + blueprint.obsidianClay * CLAY;
            geodeCost = blueprint.geodeOre * ORE + blueprint.geodeObsidian * OBSIDIAN;
            // An ore robot's own cost is left out: once ore covers the other robots, no more ore robots are wanted.
            dearestOre = Math.max(blueprint.clayOre, Math.max(blueprint.obsidianOre, blueprint.geodeOre));
        }

        int mostGeodes(int minutes) {
            explore(minutes, 0, ORE, 0);
            return best;
        }

        /** A geode robot is credited at once with all that it will open, so only the other robots are in the income. */
        private void explore(int left, long stock, long income, int geodes) {
            best = Math.max(best, geodes);
            if (geodes + generousGeodes(left, stock, income) <= best) {
                return;
            }
            build(geodeCost, 0, left, stock, income, geodes);
            if (mayRunShort(amount(stock, OBSIDIAN), amount(income, OBSIDIAN), blueprint.geodeObsidian, left)) {
                build(obsidianCost, OBSIDIAN, left, stock, income, geodes);
            }
            if (mayRunShort(amount(stock, ORE), amount(income, ORE), dearestOre, left)) {
                build(blueprint.oreOre, ORE, left, stock, income, geodes);
            }
            if (mayRunShort(amount(stock, CLAY), amount(income, CLAY), blueprint.obsidianClay, left)) {
                build(blueprint.clayOre, CLAY, left, stock, income, geodes);
            }
        }

        /** Nothing built in the last minute helps, so {@code left - 1} robots are paid from {@code left - 2} yields. */
        private static boolean mayRunShort(int stock, int income, int dearest, int left) {
            return income < dearest && stock + income * (left - 2) < dearest * (left - 1);
        }

        private void build(long cost, long robot, int left, long stock, long income, int geodes) {
            long saved = stock;
            for (int then = left - 1; then > 0; then--, saved += income) {
                if (((saved | SIGNS) - cost & SIGNS) == SIGNS) {
                    explore(then, saved - cost + income, income + robot, robot == 0 ? geodes + then : geodes);
                    return;
                }
            }
        }

        private int generousGeodes(int left, long stock, long income) {
            int oreRobots = amount(income, ORE);
            int clayRobots = amount(income, CLAY);
            int obsidianRobots = amount(income, OBSIDIAN);
            int forOre = amount(stock, ORE);
            int forClay = forOre;
            int forObsidian = forOre;
            int forGeodes = forOre;
            int clay = amount(stock, CLAY);
            int obsidian = amount(stock, OBSIDIAN);
            int geodes = 0;
            for (int then = left - 1; then > 0; then--) {
                int newOre = covers(forOre, blueprint.oreOre);
                int newClay = covers(forClay, blueprint.clayOre);
                int newObsidian = covers(clay, blueprint.obsidianClay) & covers(forObsidian, blueprint.obsidianOre);
                int newGeode = covers(obsidian, blueprint.geodeObsidian) & covers(forGeodes, blueprint.geodeOre);
                forOre += oreRobots - (newOre & blueprint.oreOre);
                forClay += oreRobots - (newClay & blueprint.clayOre);
                forObsidian += oreRobots - (newObsidian & blueprint.obsidianOre);
                forGeodes += oreRobots - (newGeode & blueprint.geodeOre);
                clay += clayRobots - (newObsidian & blueprint.obsidianClay);
                obsidian += obsidianRobots - (newGeode & blueprint.geodeObsidian);
                oreRobots -= newOre;
                clayRobots -= newClay;
                obsidianRobots -= newObsidian;
                geodes += newGeode & then;
            }
            return geodes;
        }

        /** All ones (which is -1) if the stock covers the cost, else zero: a branch here would be hard to predict. */
        private static int covers(int stock, int cost) {
            return cost - 1 - stock >> 31;
        }

        private static int amount(long amounts, long mineral) {
            return (char) (amounts >> Long.numberOfTrailingZeros(mineral));
        }
    }
}
