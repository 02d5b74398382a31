package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chains two-ended components into a bridge from port 0: finds the strongest, and the strongest of the longest.
 *
 * <p>A depth-first search tries every bridge, after two things have made them few. A component with equal ends is
 * always worth taking at once. And a best bridge never stops at a port that just two other components share, so these
 * are welded into one:
 *
 * <pre>
 *   3/8  8/8  8/5      becomes      3/5, of length 3 and strength 40
 * </pre>
 *
 * <p>Exponential at worst, so the search has a limit.
 */
@Title("Electromagnetic Moat")
public final class Day24 implements Solution<List<Day24.Component>> {
    private static final int MOST_PINS = 999;
    private static final int MOST_BRIDGES = 100_000_000;

    /** More than any bridge's strength, so that length counts first. */
    private static final int LENGTH_WORTH = 2 * MOST_PINS * Long.SIZE + 1;

    /** A component, or several welded together. */
    public record Component(int a, int b, int strength, int length) {
        boolean fits(int port) {
            return a == port || b == port;
        }

        int otherEnd(int port) {
            return a + b - port;
        }
    }

    @Override
    public List<Component> parse(Input input) {
        List<Component> components = input.parseLines(line -> {
            int[] ports = line.scanInts("{}/{}", 0, MOST_PINS);
            return new Component(ports[0], ports[1], ports[0] + ports[1], 1);
        });
        if (components.size() > Long.SIZE) {
            throw InputException.tooLarge("there may be at most " + Long.SIZE + " components");
        }
        return components;
    }

    @Override
    public Integer part1(List<Component> components) {
        return new Builder(welded(components), 0).best(0, 0);
    }

    @Override
    public Integer part2(List<Component> components) {
        return new Builder(welded(components), LENGTH_WORTH).best(0, 0) % LENGTH_WORTH;
    }

    private static List<Component> welded(List<Component> components) {
        List<Component> all = new ArrayList<>(components);
        int[] ports = components.stream()
                .flatMapToInt(it -> IntStream.of(it.a, it.b))
                .distinct()
                .toArray();
        for (int port : ports) {
            List<Component> here = all.stream().filter(it -> it.fits(port)).toList();
            int[] ends = here.stream()
                    .mapToInt(it -> it.otherEnd(port))
                    .filter(end -> end != port)
                    .toArray();
            if (port != 0 && ends.length == 2) {
                all.removeIf(it -> it.fits(port));
                all.add(new Component(
                        ends[0],
                        ends[1],
                        here.stream().mapToInt(Component::strength).sum(),
                        here.stream().mapToInt(Component::length).sum()));
            }
        }
        return all;
    }

    /** The search. A set of components is a long, with a bit for each. */
    private static final class Builder {
        private final long[] fitting = new long[MOST_PINS + 1];
        private final int[] endSums = new int[Long.SIZE];
        private final int[] worths = new int[Long.SIZE];
        private long equalEnded;
        private int bridges;

        Builder(List<Component> components, int lengthWorth) {
            for (int i = 0; i < components.size(); i++) {
                Component component = components.get(i);
                fitting[component.a] |= 1L << i;
                fitting[component.b] |= 1L << i;
                equalEnded |= component.a == component.b ? 1L << i : 0;
                endSums[i] = component.a + component.b;
                worths[i] = component.strength + lengthWorth * component.length;
            }
        }

        /** The most that unused components can add to a bridge that ends in this port. */
        int best(int port, long used) {
            if (++bridges > MOST_BRIDGES) {
                throw InputException.tooLarge("the components may make at most " + MOST_BRIDGES + " bridges");
            }
            long choices = fitting[port] & ~used;
            if ((choices & equalEnded) != 0) {
                choices = Long.lowestOneBit(choices & equalEnded);
            }
            int best = 0;
            for (; choices != 0; choices &= choices - 1) {
                int i = Long.numberOfTrailingZeros(choices);
                best = Math.max(best, worths[i] + best(endSums[i] - port, used | 1L << i));
            }
            return best;
        }
    }
}
