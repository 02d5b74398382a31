package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Hashes the steps of a sequence, and then follows them to put labelled lenses into 256 boxes and take them out.
 *
 * <p>The boxes are a hash table that keeps the order of insertion, and a {@link LinkedHashMap} is just that. One map
 * serves all boxes: lenses that are in order overall are in order within each box. O(steps).
 *
 * <p>Part 1 also hashes a bare word in capitals, as the puzzle does to show the method.
 */
@Title("Lens Library")
public final class Day15 implements Solution<List<Day15.Step>> {
    private static final int BOXES = 256;
    private static final int HASH_FACTOR = 17;
    private static final int NO_LENS = 0;
    private static final int BARE_WORD = -1;

    /** Puts a lens under a label, or with a focal length of 0 takes the label's lens away; -1 is a bare word. */
    public record Step(String label, int focalLength) {
        int hash() {
            int ofLabel = box(label);
            return switch (focalLength) {
                case BARE_WORD -> ofLabel;
                case NO_LENS -> mix(ofLabel, '-');
                default -> mix(mix(ofLabel, '='), '0' + focalLength);
            };
        }
    }

    @Override
    public List<Step> parse(Input input) {
        return input.parseLine(line -> line.nextList(",", Day15::step));
    }

    private static Step step(Cursor cursor) {
        String label = cursor.skipWhitespace().nextLetters();
        if (cursor.atLineEnd() && label.chars().allMatch(Character::isUpperCase)) {
            return new Step(label, BARE_WORD);
        }
        boolean removes = cursor.nextOf("-=") == 0;
        return new Step(label, removes ? NO_LENS : 1 + cursor.nextBetween('1', '9'));
    }

    @Override
    public Long part1(List<Step> steps) {
        return steps.stream().mapToLong(Step::hash).sum();
    }

    @Override
    public Long part2(List<Step> steps) {
        Map<String, Integer> lenses = new LinkedHashMap<>();
        for (Step step : steps) {
            if (step.focalLength == BARE_WORD) {
                throw InputException.noAnswer("the step " + step.label + " has no '-' or '='");
            } else if (step.focalLength == NO_LENS) {
                lenses.remove(step.label);
            } else {
                lenses.put(step.label, step.focalLength);
            }
        }
        int[] slotsUsed = new int[BOXES];
        long power = 0;
        for (Map.Entry<String, Integer> lens : lenses.entrySet()) {
            int box = box(lens.getKey());
            int slot = ++slotsUsed[box];
            power += (box + 1L) * slot * lens.getValue();
        }
        return power;
    }

    private static int box(String label) {
        int hash = 0;
        for (int i = 0; i < label.length(); i++) {
            hash = mix(hash, label.charAt(i));
        }
        return hash;
    }

    private static int mix(int hash, int character) {
        return (hash + character) * HASH_FACTOR % BOXES;
    }
}
