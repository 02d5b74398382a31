package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day03Test extends DayContract {
    Day03Test() {
        super(Day03.class);
    }

    private static final String TYPES = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    @Override
    protected String generate(Random random) {
        StringBuilder text = new StringBuilder();
        for (int groups = random.nextInt(1, 4); groups > 0; groups--) {
            List<String> types = new ArrayList<>(List.of(TYPES.split("")));
            Collections.shuffle(types, random);
            String badge = types.get(0);
            for (int elf = 0; elf < 3; elf++) {
                List<String> own = types.subList(1 + 17 * elf, 18 + 17 * elf);
                String misplaced = random.nextInt(4) == 0 ? badge : own.get(0);
                int more = random.nextInt(6);
                List<String> halves = Arrays.asList(
                        compartment(misplaced, badge, own.subList(1, 9), more, random),
                        compartment(misplaced, misplaced, own.subList(9, 17), more, random));
                Collections.shuffle(halves, random);
                text.append(String.join("", halves)).append('\n');
            }
        }
        return text.toString();
    }

    private static String compartment(String item, String other, List<String> fillers, int more, Random random) {
        List<String> items = new ArrayList<>(List.of(item, other));
        random.ints(more, 0, fillers.size()).forEach(index -> items.add(fillers.get(index)));
        Collections.shuffle(items, random);
        return String.join("", items);
    }

    @Override
    protected Object referencePart1(Input input) {
        return input.lines().stream()
                .mapToInt(line -> sharedPriority(
                        List.of(line.substring(0, line.length() / 2), line.substring(line.length() / 2))))
                .sum();
    }

    @Override
    protected Object referencePart2(Input input) {
        int total = 0;
        for (int first = 0; first < input.lines().size(); first += 3) {
            total += sharedPriority(input.lines().subList(first, first + 3));
        }
        return total;
    }

    private static int sharedPriority(List<String> holders) {
        int shared = TYPES.chars()
                .filter(type -> holders.stream().allMatch(items -> items.indexOf(type) >= 0))
                .findFirst()
                .orElseThrow();
        return TYPES.indexOf(shared) + 1;
    }

    @Test
    void aRucksackIsAnEvenNumberOfLetters() {
        assertRejected("aa\nab1a", 2, 3, "expected a letter, found '1'");
        assertRejected("a\u00e9\naa", 1, 2, "expected a letter, found U+00E9");
        assertRejected("aa\n\naa", 2, 1, "expected a letter, found the end of the line");
        assertRejected("aa\naba", 2, 4, "a rucksack needs an even number of items, and this has 3");
    }

    @Test
    void exactlyOneTypeMustBeShared() {
        assertRejected(
                Part.ONE, "aa\nabab", 2, 1, "this rucksack's compartments must share one item type, and share 2");
        assertRejected(
                Part.TWO, "aa\naa\nbb", 1, 1, "this rucksack and the next two must share one item type, and share 0");
    }

    @Test
    void theLimitIsNamed() {
        assertRefused(Part.ONE, "aa\n".repeat(4_000_001), "too large: there may be at most 4000000 rucksacks");
    }

    @Test
    void anIncompleteGroupSpoilsOnlyPart2() {
        assertThat(answer(Part.ONE, "bb\n".repeat(1000))).isEqualTo("2000");
        assertRefused(Part.TWO, "bb\n".repeat(1000), "no answer: groups of three cannot be made of 1000 rucksacks");
    }
}
