package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongMap;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Finds the fewest steps that collect every key of a vault with locked doors: with one robot, and then with four.
 *
 * <p>A robot need only ever walk to a new key, and can put off the whole walk until its doors are open. So the maze
 * shrinks to routes between keys, each with the keys it needs: those of its doors, and those that lie on it. Where the
 * vault has loops, two keys may have several routes, since a longer one is worth keeping if it needs other keys.
 *
 * <p>A state is the keys held and where each robot stands. Every move adds a key, so the states fall into layers, and
 * each layer's fewest steps follow from the layer before. Exponential in the keys, but the doors leave few states.
 */
@Title("Many-Worlds Interpretation")
public final class Day18 implements Solution<Grid> {
    private static final String KEYS = "abcdefghijklmnopqrstuvwxyz";
    private static final String DOORS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int LETTERS = 26;
    private static final int ROBOTS = 4;

    /** A state has a bit for each key, and then this many for each robot's place: a key, or an entrance after them. */
    private static final int PLACE_BITS = 5;

    private static final int MOST_WALKS = 200_000;
    private static final int MOST_STATES_IN_A_LAYER = 1_000_000;

    private record Route(int key, int steps, int needs) {}

    /** A way to a tile, and the one that got there before it, if any. */
    private record Walk(int tile, int steps, int needs, Walk earlier) {}

    @Override
    public Grid parse(Input input) {
        Grid vault = Grid.parse(input, "#.@" + KEYS + DOORS);
        for (char key : KEYS.toCharArray()) {
            int second = input.text().indexOf(key, input.text().indexOf(key) + 1);
            if (second >= 0) {
                throw input.errorAt(second, "a second key '" + key + "'");
            }
        }
        int entrances = vault.count('@');
        if (entrances != 1 && entrances != ROBOTS) {
            throw new InputException("the vault must have one '@' or four, and has " + entrances);
        }
        return vault.framed('#');
    }

    @Override
    public Integer part1(Grid vault) {
        if (vault.count('@') != 1) {
            throw InputException.noAnswer("part 1 needs a vault with one entrance");
        }
        return fewestSteps(vault);
    }

    @Override
    public Integer part2(Grid vault) {
        if (vault.count('@') == 1) {
            Point middle = vault.pointOf('@');
            if (middle.surrounding().stream().anyMatch(tile -> vault.get(tile) != '.')) {
                throw InputException.noAnswer("part 2 needs open floor all round the entrance");
            }
            middle.surrounding().forEach(tile -> vault.set(tile, tile.manhattan(middle) == 1 ? '#' : '@'));
            vault.set(middle, '#');
        }
        return fewestSteps(vault);
    }

    private static int fewestSteps(Grid vault) {
        fillDeadEnds(vault);
        List<Point> entrances = vault.findAll('@');
        Route[][] routes = new Route[LETTERS + ROBOTS][];
        long start = 0;
        for (int robot = 0; robot < entrances.size(); robot++) {
            routes[LETTERS + robot] = routesFrom(vault.index(entrances.get(robot)), vault);
            start |= (long) (LETTERS + robot) << (LETTERS + robot * PLACE_BITS);
        }
        int keys = 0;
        for (int tile = 0; tile < vault.size(); tile++) {
            if (vault.get(tile) >= 'a') {
                routes[vault.get(tile) - 'a'] = routesFrom(tile, vault);
                keys++;
            }
        }
        LongMap layer = new LongMap();
        layer.put(start, 0);
        for (int held = 0; held < keys; held++) {
            layer = withOneMoreKey(layer, routes, entrances.size());
        }
        LongMap done = layer;
        return (int) LongStream.of(done.keys())
                .map(state -> done.getOrDefault(state, 0))
                .min()
                .orElseThrow(() -> InputException.noAnswer("some keys cannot be reached"));
    }

    private static LongMap withOneMoreKey(LongMap layer, Route[][] routes, int robots) {
        LongMap next = new LongMap(layer.size());
        layer.forEach((state, steps) -> {
            for (int robot = 0; robot < robots; robot++) {
                int shift = LETTERS + robot * PLACE_BITS;
                long place = (state >> shift) & ((1 << PLACE_BITS) - 1);
                for (Route route : routes[(int) place]) {
                    long key = 1L << route.key;
                    if ((state & (route.needs | key)) == route.needs) {
                        long moved = state + key + ((route.key - place) << shift);
                        if (steps + route.steps < next.getOrDefault(moved, Long.MAX_VALUE)) {
                            next.put(moved, steps + route.steps);
                        }
                    }
                }
            }
            if (next.size() > MOST_STATES_IN_A_LAYER) {
                throw InputException.tooLarge("the keys can be collected in too many orders");
            }
        });
        return next;
    }

    /** Searches breadth first, and enters a tile again only by a walk that does without a key of each earlier one. */
    private static Route[] routesFrom(int start, Grid vault) {
        int[] offsets = vault.offsets();
        List<Route> routes = new ArrayList<>();
        Walk[] latest = new Walk[vault.size()];
        latest[start] = new Walk(start, 0, 0, null);
        List<Walk> walks = new ArrayList<>(List.of(latest[start]));
        for (int i = 0; i < walks.size(); i++) {
            Walk walk = walks.get(i);
            for (int offset : offsets) {
                int tile = walk.tile + offset;
                char symbol = vault.get(tile);
                int needs = walk.needs | (symbol >= 'A' ? 1 << (Character.toLowerCase(symbol) - 'a') : 0);
                if (symbol != '#' && isNew(needs, latest[tile])) {
                    latest[tile] = new Walk(tile, walk.steps + 1, needs, latest[tile]);
                    walks.add(latest[tile]);
                }
                // This counts even if the walk is not new, as an earlier one may have come through the key's own door.
                if (symbol >= 'a' && needs != walk.needs && tile != start) {
                    routes.add(new Route(symbol - 'a', walk.steps + 1, walk.needs));
                }
            }
            if (walks.size() > MOST_WALKS) {
                throw InputException.tooLarge("the vault has too many ways between its keys");
            }
        }
        return routes.toArray(Route[]::new);
    }

    private static boolean isNew(int needs, Walk latest) {
        for (Walk walk = latest; walk != null; walk = walk.earlier) {
            if ((walk.needs & ~needs) == 0) {
                return false;
            }
        }
        return true;
    }

    /** Walls up the passages that lead to no key, which are most of the maze. */
    private static void fillDeadEnds(Grid vault) {
        int[] offsets = vault.offsets();
        for (int start = 0; start < vault.size(); start++) {
            int tile = start;
            while (vault.get(tile) == '.' || Character.isUpperCase(vault.get(tile))) {
                int exits = 0;
                int next = tile;
                for (int offset : offsets) {
                    if (vault.get(tile + offset) != '#') {
                        exits++;
                        next = tile + offset;
                    }
                }
                if (exits > 1) {
                    break;
                }
                vault.set(tile, '#');
                tile = next;
            }
        }
    }
}
