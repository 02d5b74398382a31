package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.graph.Cut;
import aoc.kit.graph.Graph;

/**
 * Cuts three wires so that a machine falls into two groups of components, and multiplies their sizes.
 *
 * <p>The three wires are the graph's minimum cut: as many paths that share no wire lead from one group to the other as
 * wires must be cut, so {@link Graph#minimumCut} finds it by looking for such paths. O(components * wires) at worst,
 * and close to O(wires) on real inputs. It assumes, as the puzzle says, that only one set of three wires will do, and
 * refuses a machine that needs more or fewer.
 */
@Title("Snowverload")
public final class Day25 implements Solution<Graph<String>> {
    private static final int WIRES = 3;

    @Override
    public Graph<String> parse(Input input) {
        Graph<String> machine = Graph.undirected();
        input.forEachLine(line -> {
            String component = line.nextLetters();
            line.expect(": ");
            do {
                machine.connect(component, line.nextLetters());
            } while (!line.skipSpaces().atLineEnd());
        });
        return machine;
    }

    @Override
    public Long part1(Graph<String> machine) {
        Cut<String> cut =
                machine.minimumCut().orElseThrow(() -> InputException.noAnswer("there is only one component"));
        if (cut.weight() != WIRES) {
            throw InputException.noAnswer(
                    "the fewest wires that split the machine are " + cut.weight() + ", not " + WIRES);
        }
        return (long) cut.side().size() * cut.otherSide().size();
    }
}
