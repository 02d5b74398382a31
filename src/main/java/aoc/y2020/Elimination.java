package aoc.y2020;

import aoc.api.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each of some names a candidate of its own. A name with one candidate left takes it from all the others.
 *
 * <p>That finds the answer whenever there is exactly one: if every open name had two candidates, then from any answer a
 * chain of swaps would lead to a second.
 */
final class Elimination {
    private Elimination() {}

    /** The candidate of each name, in order. The sets are used up, and {@code noun} says what a candidate is. */
    static int[] solve(List<String> names, List<BitSet> candidates, String noun) {
        int[] chosen = new int[names.size()];
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
        while (!open.isEmpty()) {
            Integer name = Collections.min(
                    open, Comparator.comparingInt(it -> candidates.get(it).cardinality()));
            BitSet left = candidates.get(name);
            if (left.cardinality() != 1) {
                throw InputException.noAnswer(
                        (left.isEmpty() ? "no " : "more than one ") + noun + " is left for " + names.get(name));
            }
            chosen[name] = left.nextSetBit(0);
            candidates.forEach(others -> others.clear(chosen[name]));
            open.remove(name);
        }
        return chosen;
    }
}
