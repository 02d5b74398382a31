package aoc.y2025;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.graph.Graph;
import aoc.kit.math.Whole;
import java.util.List;

/**
 * Counts the paths along one-way cables from you to out, and then those from svr to out through both dac and fft.
 *
 * <p>The paths to a device are the sum of those to the devices that feed it, so none is ever walked. With no loops, only
 * one of dac and fft can lead to the other, and the paths through both are the product of three legs. O(cables).
 */
@Title("Reactor")
public final class Day11 implements Solution<Graph<String>> {
    @Override
    public Graph<String> parse(Input input) {
        Graph<String> cables = Graph.directed();
        input.forEachLine(line -> {
            String device = name(line);
            line.expect(": ").nextList(" ", Day11::name).forEach(output -> cables.connect(device, output));
        });
        return cables;
    }

    private static String name(Cursor line) {
        return line.nextRun("abcdefghijklmnopqrstuvwxyz");
    }

    @Override
    public Long part1(Graph<String> cables) {
        return paths(cables, "you", "out");
    }

    @Override
    public Whole part2(Graph<String> cables) {
        return pathsThrough(cables, "fft", "dac").plus(pathsThrough(cables, "dac", "fft"));
    }

    private static Whole pathsThrough(Graph<String> cables, String first, String second) {
        Whole between = Whole.of(paths(cables, first, second));
        if (between.signum() == 0) {
            return between;
        }
        return between.times(Whole.of(paths(cables, "svr", first))).times(Whole.of(paths(cables, second, "out")));
    }

    private static long paths(Graph<String> cables, String from, String to) {
        for (String device : List.of(from, to)) {
            if (!cables.contains(device)) {
                throw InputException.noAnswer("there is no device named " + device);
            }
        }
        try {
            return cables.pathCount(from, to)
                    .orElseThrow(
                            () -> InputException.noAnswer("the cables from " + from + " to " + to + " hold a loop"));
        } catch (ArithmeticException overflow) {
            throw InputException.tooLarge("the number of paths from " + from + " to " + to + " passes 64 bits");
        }
    }
}
