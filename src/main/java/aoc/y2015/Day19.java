package aoc.y2015;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Counts the molecules that are one replacement away from the medicine, and finds the fewest that make it from e.
 *
 * <p>Part 1 makes every replacement. In part 2 the replacements are a context-free {@link Grammar} over the elements,
 * so parsing the medicine gives the exact answer, or shows that it cannot be made. For that, each replacement must
 * take one whole element, which part 2 checks. An element is e, or a capital with the small letters after it.
 */
@Title("Medicine for Rudolph")
public final class Day19 implements Solution<Day19.Plant> {
    private static final int MAX_LETTERS = 1000;
    private static final String ELECTRON = "e";

    /** One step may turn an occurrence of {@code from} into {@code to}. */
    public record Replacement(String from, String to) {}

    /** What the machine can do, and the molecule that is wanted. */
    public record Plant(List<Replacement> replacements, String medicine) {}

    /**
     * A new molecule in brief: its length, where it first differs from the medicine, and its letters from there, as many
     * as the longest replacement has. The rest is the medicine's end, so equal changes mean equal molecules.
     */
    private record Change(int length, int at, String letters) {}

    @Override
    public Plant parse(Input input) {
        List<Input> blocks = input.blocks(2);
        return new Plant(
                blocks.get(0).parseLines(line -> new Replacement(molecule(line), molecule(line.expect(" => ")))),
                blocks.get(1).parseLine(Day19::molecule));
    }

    private static String molecule(Cursor line) {
        String letters = line.nextLetters();
        if (letters.length() > MAX_LETTERS) {
            throw InputException.tooLarge("a molecule may have " + MAX_LETTERS + " letters");
        }
        return letters;
    }

    @Override
    public Integer part1(Plant plant) {
        String medicine = plant.medicine;
        int longest = plant.replacements.stream()
                .mapToInt(step -> step.to.length())
                .max()
                .orElse(0);
        Set<Change> made = new HashSet<>();
        for (Replacement step : plant.replacements) {
            for (int at = medicine.indexOf(step.from); at >= 0; at = medicine.indexOf(step.from, at + 1)) {
                String rest = step.to.concat(medicine.substring(at + step.from.length()));
                int same = 0;
                while (same < Math.min(rest.length(), medicine.length() - at)
                        && rest.charAt(same) == medicine.charAt(at + same)) {
                    same++;
                }
                made.add(new Change(
                        at + rest.length(), at + same, rest.substring(same, Math.min(rest.length(), same + longest))));
            }
        }
        return made.size();
    }

    @Override
    public Integer part2(Plant plant) {
        List<String> medicine = elements(plant.medicine);
        Set<String> known = new HashSet<>(medicine);
        Grammar grammar = new Grammar();
        for (Replacement step : plant.replacements) {
            List<String> result = elements(step.to);
            known.addAll(result);
            grammar.add(step.from, result);
        }
        plant.replacements.forEach(step -> requireWholeElements(step, known));
        return grammar.fewestSteps(ELECTRON, medicine)
                .orElseThrow(() -> InputException.noAnswer("no replacements turn e into the medicine"));
    }

    private static void requireWholeElements(Replacement step, Set<String> known) {
        if (elements(step.from).size() > 1
                || Character.isLowerCase(step.to.charAt(0))
                || known.stream().anyMatch(element -> !element.equals(step.from) && element.contains(step.from))) {
            throw new InputException(
                    step.from + " => " + step.to + " must replace one whole element by whole elements");
        }
    }

    private static List<String> elements(String molecule) {
        List<String> elements = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= molecule.length(); end++) {
            if (end == molecule.length() || Character.isUpperCase(molecule.charAt(end))) {
                elements.add(molecule.substring(start, end));
                start = end;
            }
        }
        return elements;
    }
}
