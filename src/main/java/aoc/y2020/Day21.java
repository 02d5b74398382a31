package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Works out which ingredient holds each allergen, from foods whose labels name only some of their allergens.
 *
 * <p>An allergen is in one ingredient, which must be in every food that names it: its suspects are the intersection of
 * those foods. An ingredient that is nobody's suspect is safe, and {@link Elimination} settles the others. O(n), and
 * little more for the few allergens.
 */
@Title("Allergen Assessment")
public final class Day21 implements Solution<Day21.Menu> {
    /** Foods, and the suspects for each allergen, as sets of the ingredients' numbers. */
    public record Menu(Numbering<String> ingredients, List<BitSet> foods, SortedMap<String, BitSet> suspects) {}

    @Override
    public Menu parse(Input input) {
        Menu menu = new Menu(new Numbering<>(), new ArrayList<>(), new TreeMap<>());
        input.forEachLine(line -> {
            BitSet food = new BitSet();
            do {
                food.set(menu.ingredients.add(line.nextLetters()));
            } while (!line.expect(' ').skip("(contains "));
            menu.foods.add(food);
            for (String allergen : line.nextList(", ", Cursor::nextLetters)) {
                menu.suspects
                        .computeIfAbsent(allergen, first -> (BitSet) food.clone())
                        .and(food);
            }
            line.expect(')');
        });
        return menu;
    }

    @Override
    public Long part1(Menu menu) {
        BitSet unsafe = new BitSet();
        menu.suspects.forEach((allergen, suspects) -> {
            if (suspects.isEmpty()) {
                throw InputException.noAnswer("no ingredient is left for " + allergen);
            }
            unsafe.or(suspects);
        });
        return menu.foods.stream()
                .flatMapToInt(BitSet::stream)
                .filter(ingredient -> !unsafe.get(ingredient))
                .count();
    }

    @Override
    public String part2(Menu menu) {
        int[] dangerous = Elimination.solve(
                List.copyOf(menu.suspects.keySet()), List.copyOf(menu.suspects.values()), "ingredient");
        return Arrays.stream(dangerous).mapToObj(menu.ingredients::get).collect(Collectors.joining(","));
    }
}
