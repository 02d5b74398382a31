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
 * <pre>
 *   ore robot -&gt; ore -&gt; clay robot -&gt; clay -&gt; obsidian robot -&gt; obsidian -&gt; geode robot -&gt; geodes
 * </pre>
 *
 * <p>Every robot costs ore too. The search is exponential in the minutes, but three rules keep it small, and none can
 * lose the best plan:
 *
 * <ol>
 *   <li>The chosen robot is built as soon as it is affordable. Building it later costs the same and yields less, so
 *       the search skips from one robot to the next and not from minute to minute.
 *   <li>No robot is built for a mineral that can no longer run short. The factory builds one robot a minute, so it can
 *       only spend so much.
 *   <li>A plan is given up if even an easier game, played on from there, would not beat the best plan so far.
 * </ol>
 *
 * <p>Ids and costs must fit in 32 bits, and a cost may be zero. Part 2 takes the first three blueprints, or all if
 * there are fewer.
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
            quality += (long) blueprint.id * mostGeodes(blueprint, State.start(24), 0);
        }
        return quality;
    }

    @Override
    public Long part2(List<Blueprint> blueprints) {
        long product = 1;
        for (Blueprint blueprint : blueprints.subList(0, Math.min(3, blueprints.size()))) {
            product *= mostGeodes(blueprint, State.start(32), 0);
        }
        return product;
    }

    /** The most geodes that can be opened from this state, or {@code known} if that is more. */
    private static int mostGeodes(Blueprint costs, State now, int known) {
        int best = Math.max(known, now.geodes);
        int bound = geodesInAnEasierGame(costs, now);
        // An ore robot's own cost is left out: once ore covers the other robots, no more ore robots are wanted.
        int dearestOre = Math.max(costs.clayOre, Math.max(costs.obsidianOre, costs.geodeOre));
        if (bound > best && (now.obsidianRobots > 0 || costs.geodeObsidian == 0)) {
            best = mostGeodes(costs, now.build(Robot.GEODE, costs.geodeOre, 0, costs.geodeObsidian), best);
        }
        if (bound > best && now.mayRunShort(now.obsidian, now.obsidianRobots, costs.geodeObsidian)) {
            best = mostGeodes(costs, now.build(Robot.OBSIDIAN, costs.obsidianOre, costs.obsidianClay, 0), best);
        }
        if (bound > best && now.mayRunShort(now.ore, now.oreRobots, dearestOre)) {
            best = mostGeodes(costs, now.build(Robot.ORE, costs.oreOre, 0, 0), best);
        }
        if (bound > best && now.mayRunShort(now.clay, now.clayRobots, costs.obsidianClay)) {
            best = mostGeodes(costs, now.build(Robot.CLAY, costs.clayOre, 0, 0), best);
        }
        return best;
    }

    /**
     * In the easier game each kind of robot has its own factory and its own copy of all the ore. The kinds never
     * compete, so it is best to build each whenever possible, and no real plan ever has more robots of any kind.
     */
    private static int geodesInAnEasierGame(Blueprint costs, State now) {
        int ore = now.ore;
        int clay = now.clay;
        int obsidian = now.obsidian;
        int geodes = now.geodes;
        // The robots that each factory has built so far.
        int forOre = 0;
        int forClay = 0;
        int forObsidian = 0;
        int forGeodes = 0;
        for (int left = now.left - 1; left > 0; left--) {
            int newOre = covers(ore, (forOre + 1) * costs.oreOre);
            int newClay = covers(ore, (forClay + 1) * costs.clayOre);
            int newObsidian = covers(ore, (forObsidian + 1) * costs.obsidianOre)
                    & covers(clay, (forObsidian + 1) * costs.obsidianClay);
            int newGeode = covers(ore, (forGeodes + 1) * costs.geodeOre)
                    & covers(obsidian, (forGeodes + 1) * costs.geodeObsidian);
            ore += now.oreRobots + forOre;
            clay += now.clayRobots + forClay;
            obsidian += now.obsidianRobots + forObsidian;
            forOre += newOre;
            forClay += newClay;
            forObsidian += newObsidian;
            forGeodes += newGeode;
            geodes += forGeodes;
        }
        return geodes;
    }

    /** 1 if the amount is at least the cost, and 0 if not. A comparison here would be a branch too hard to predict. */
    private static int covers(int amount, int cost) {
        return (cost - amount - 1) >>> 31;
    }

    private enum Robot {
        ORE,
        CLAY,
        OBSIDIAN,
        GEODE
    }

    /** A moment with some minutes left. A geode robot is not counted: all that it will open is added at once. */
    private record State(
            int left, int ore, int clay, int obsidian, int geodes, int oreRobots, int clayRobots, int obsidianRobots) {
        static State start(int minutes) {
            return new State(minutes, 0, 0, 0, 0, 1, 0, 0);
        }

        /** Waits until the robot is affordable and builds it. If that takes too long, the time is simply up. */
        State build(Robot robot, int oreCost, int clayCost, int obsidianCost) {
            int wait = 0;
            while (wait < left - 1
                    && (ore + wait * oreRobots < oreCost
                            || clay + wait * clayRobots < clayCost
                            || obsidian + wait * obsidianRobots < obsidianCost)) {
                wait++;
            }
            int minutes = wait + 1;
            return new State(
                    left - minutes,
                    ore + minutes * oreRobots - oreCost,
                    clay + minutes * clayRobots - clayCost,
                    obsidian + minutes * obsidianRobots - obsidianCost,
                    geodes + (robot == Robot.GEODE ? left - minutes : 0),
                    oreRobots + (robot == Robot.ORE ? 1 : 0),
                    clayRobots + (robot == Robot.CLAY ? 1 : 0),
                    obsidianRobots + (robot == Robot.OBSIDIAN ? 1 : 0));
        }

        /**
         * Whether a mineral would run out if its dearest use were built every minute. A robot built in the last minute
         * collects nothing, so at most {@code left - 1} are built, and the last is paid for after {@code left - 2}
         * minutes of collecting.
         */
        boolean mayRunShort(int stock, int robots, int dearest) {
            return robots < dearest && stock + robots * (left - 2) < dearest * (left - 1);
        }
    }
}
