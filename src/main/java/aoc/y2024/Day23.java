package aoc.y2024;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Finds groups of computers that are all linked to each other: the threes with a name in t, and the largest group.
 *
 * <p>Such a group is a clique, and lies among the neighbours of any of its members. So part 1 counts the links among the
 * neighbours of each name in t. Finding the largest clique takes exponential time at worst, but each computer has only
 * a few neighbours. Part 2 checks that no other group is as large.
 */
@Title("LAN Party")
public final class Day23 implements Solution<Graph<String>> {
    @Override
    public Graph<String> parse(Input input) {
        Graph<String> network = Graph.undirected();
        input.forEachLine(line -> network.connect(name(line), name(line.expect('-'))));
        return network;
    }

    private static String name(Cursor line) {
        return new String(new char[] {letter(line), letter(line)});
    }

    private static char letter(Cursor line) {
        return (char) ('a' + line.nextBetween('a', 'z'));
    }

    @Override
    public Long part1(Graph<String> network) {
        int[][] links = network.adjacency();
        BitSet done = new BitSet();
        long threes = 0;
        for (int computer = 0; computer < links.length; computer++) {
            if (network.nodes().get(computer).startsWith("t")) {
                done.set(computer);
                BitSet neighbours = new BitSet();
                Arrays.stream(links[computer]).forEach(neighbours::set);
                neighbours.andNot(done); // so a three with several names in t counts once
                threes += linksAmong(neighbours, links);
            }
        }
        return threes;
    }

    private static long linksAmong(BitSet computers, int[][] links) {
        return computers.stream()
                .mapToLong(one -> Arrays.stream(links[one])
                        .filter(other -> other > one && computers.get(other))
                        .distinct()
                        .count())
                .sum();
    }

    @Override
    public String part2(Graph<String> network) {
        List<List<String>> parties = network.cliques(network.largestClique().size());
        if (parties.size() > 1) {
            throw InputException.noAnswer(
                    "the largest group could be " + password(parties.get(0)) + " or " + password(parties.get(1)));
        }
        return password(parties.get(0));
    }

    private static String password(List<String> party) {
        return party.stream().sorted().collect(Collectors.joining(","));
    }
}
