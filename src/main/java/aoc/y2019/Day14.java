package aoc.y2019;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.Numbering;
import aoc.kit.graph.Graph;
import aoc.kit.math.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out the ore that one unit of fuel takes, and the fuel that a trillion units of ore give.
 *
 * <p>Work back from FUEL, and take each chemical only after all that are made from it. Its whole demand is then known,
 * so it is rounded up to full batches once, and no leftovers need tracking. O(ingredients). More fuel never takes less
 * ore, so part 2 finds its amount by doubling and then halving. No chemical may be needed to make itself.
 */
@Title("Space Stoichiometry")
public final class Day14 implements Solution<Day14.Factory> {
    private static final int ORE = 0;
    private static final int FUEL = 1;
    private static final long CARGO = 1_000_000_000_000L;
    private static final double MOST_UNITS = 1e18;

    /** So many units of the chemical with this number. */
    public record Amount(int units, int chemical) {}

    /** What one batch takes and gives. */
    public record Reaction(List<Amount> ingredients, Amount product) {}

    /** The reactions, each before those that make its ingredients, and the names of the chemicals. */
    public record Factory(List<Reaction> reactions, Numbering<String> chemicals) {}

    @Override
    public Factory parse(Input input) {
        Numbering<String> chemicals = new Numbering<>();
        chemicals.add("ORE");
        chemicals.add("FUEL");
        Map<Integer, Reaction> makers = new HashMap<>();
        Graph<Integer> madeFrom = Graph.directed();
        input.forEachLine(line -> {
            List<Amount> ingredients = line.nextList(", ", item -> amount(item, chemicals));
            int place = line.expect(" => ").position();
            Amount product = amount(line, chemicals);
            if (product.chemical == ORE || makers.put(product.chemical, new Reaction(ingredients, product)) != null) {
                throw input.errorAt(place, chemicals.get(product.chemical) + " already has a source");
            }
            ingredients.forEach(ingredient -> madeFrom.connect(product.chemical, ingredient.chemical));
        });
        List<Integer> order = madeFrom.topologicalOrder()
                .orElseThrow(() -> new InputException("a chemical is needed to make itself"));
        return new Factory(
                order.stream().filter(makers::containsKey).map(makers::get).toList(), chemicals);
    }

    private static Amount amount(Cursor line, Numbering<String> chemicals) {
        return new Amount(
                line.nextInt(1, Integer.MAX_VALUE),
                chemicals.add(line.expect(' ').nextLetters()));
    }

    @Override
    public Long part1(Factory factory) {
        return oreFor(1, factory);
    }

    @Override
    public Long part2(Factory factory) {
        long tooMuch = 1;
        while (oreFor(tooMuch, factory) <= CARGO) {
            tooMuch *= 2;
        }
        return Numbers.firstTrue(tooMuch / 2, tooMuch, fuel -> oreFor(fuel, factory) > CARGO)
                        .orElseThrow()
                - 1;
    }

    private static long oreFor(long fuel, Factory factory) {
        long[] demand = new long[factory.chemicals.size()];
        checkSize(fuel);
        demand[FUEL] = fuel;
        for (Reaction reaction : factory.reactions) {
            long batches = Numbers.ceilDiv(demand[reaction.product.chemical], reaction.product.units);
            demand[reaction.product.chemical] = 0;
            for (Amount ingredient : reaction.ingredients) {
                checkSize(demand[ingredient.chemical] + (double) batches * ingredient.units);
                demand[ingredient.chemical] += batches * ingredient.units;
            }
        }
        for (int chemical = FUEL; chemical < demand.length; chemical++) {
            if (demand[chemical] > 0) {
                throw InputException.noAnswer("no reaction makes " + factory.chemicals.get(chemical));
            }
        }
        return demand[ORE];
    }

    /** Takes an estimate, so that a demand can be refused before it overflows. */
    private static void checkSize(double units) {
        if (units > MOST_UNITS) {
            throw InputException.tooLarge("at most 10^18 units of a chemical may be needed");
        }
    }
}
