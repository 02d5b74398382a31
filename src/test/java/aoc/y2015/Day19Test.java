package aoc.y2015;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day19Test extends DayChecks {
    Day19Test() {
        super(Day19.class);
    }

    @Test
    void agreesWithTryingEveryReplacement() {
        assertAgrees(Part.TWO, 60, Day19Test::plant, Day19Test::fewestSteps);
    }

    @Test
    void agreesWhereRunsCanBeGroupedInManyWays() {
        assertAgrees(Part.TWO, 20, random -> "e => AB\nA => AA\nB => AB\n" + plant(random), Day19Test::fewestSteps);
    }

    @Test
    void agreesWithWritingOutEveryNewMolecule() {
        assertAgrees(Part.ONE, 40, Day19Test::plant, Day19Test::newMolecules);
    }

    @Test
    void overlappingOccurrencesAreEachReplaced() {
        assertThat(answer(Part.ONE, "AA => B\n\nAAA")).isEqualTo("2");
    }

    @Test
    void theRightElementsInTheWrongOrderCannotBeMade() {
        assertRefused(Part.TWO, "e => AB\n\nBA", "no answer: no replacements turn e into the medicine");
    }

    @Test
    void replacementsOfSeveralElementsOrOfPartsOfOneAreRefused() {
        String why = " must replace one whole element by whole elements";
        assertRefused(Part.TWO, "e => AB\nAB => C\n\nC", "AB => C" + why);
        assertRefused(Part.TWO, "e => Ca\nC => B\n\nBa", "C => B" + why);
        assertRefused(Part.TWO, "e => CB\nB => a\n\nCa", "B => a" + why);
    }

    private static String plant(Random random) {
        StringBuilder text = new StringBuilder();
        for (char from : "eeAABBC".toCharArray()) {
            text.append(from + " => " + molecule(random, random.nextInt(1, 4)) + "\n");
        }
        List<String> makeable =
                new ArrayList<>(steps(text.toString().lines().toList(), 5).keySet());
        makeable.remove("e");
        Collections.sort(makeable);
        return text + "\n"
                + (random.nextInt(4) == 0 ? molecule(random, 5) : makeable.get(random.nextInt(makeable.size())));
    }

    private static String molecule(Random random, int length) {
        return random.ints(length, 'A', 'D').mapToObj(Character::toString).collect(Collectors.joining());
    }

    private static int newMolecules(Input input) {
        Day19.Plant plant = new Day19().parse(input);
        String medicine = plant.medicine();
        Set<String> made = new HashSet<>();
        for (Day19.Replacement step : plant.replacements()) {
            for (int at = 0; at < medicine.length(); at++) {
                if (medicine.startsWith(step.from(), at)) {
                    made.add(medicine.substring(0, at) + medicine.substring(at).replaceFirst(step.from(), step.to()));
                }
            }
        }
        return made.size();
    }

    private static Object fewestSteps(Input input) {
        String medicine = input.blocks().get(1).text().strip();
        Integer steps = steps(input.blocks().get(0).lines(), medicine.length()).get(medicine);
        return steps == null ? NO_ANSWER : steps;
    }

    private static Map<String, Integer> steps(List<String> rules, int longest) {
        Map<String, Integer> steps = new HashMap<>(Map.of("e", 0));
        List<String> queue = new ArrayList<>(List.of("e"));
        for (int head = 0; head < queue.size(); head++) {
            String now = queue.get(head);
            for (String rule : rules) {
                for (int at = now.indexOf(rule.charAt(0)); at >= 0; at = now.indexOf(rule.charAt(0), at + 1)) {
                    String next = now.substring(0, at) + rule.substring("A => ".length()) + now.substring(at + 1);
                    if (next.length() <= longest && steps.putIfAbsent(next, steps.get(now) + 1) == null) {
                        queue.add(next);
                    }
                }
            }
        }
        return steps;
    }
}
