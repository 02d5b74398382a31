package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Multiplies the number of box IDs that have a letter twice by the number that have one three times, and finds what the
 * two IDs that differ in one place have in common.
 *
 * <p>Such a pair agrees on the whole of its first half or of its second, so only IDs that share a half are compared.
 * O(IDs^2 * length) at worst. All IDs have the same length.
 */
@Title("Inventory Management System")
public final class Day02 implements Solution<List<String>> {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

    @Override
    public List<String> parse(Input input) {
        int length = input.cursor().nextRun(LETTERS).length();
        return input.parseLines(line -> {
            String id = line.nextRun(LETTERS);
            if (id.length() != length) {
                throw line.error("expected an ID of " + length + " letters, like the first");
            }
            return id;
        });
    }

    @Override
    public Long part1(List<String> ids) {
        return countWithRepeat(ids, 2) * countWithRepeat(ids, 3);
    }

    private static long countWithRepeat(List<String> ids, int times) {
        return ids.stream().filter(id -> hasRepeat(id, times)).count();
    }

    private static boolean hasRepeat(String id, int times) {
        int[] counts = new int[LETTERS.length()];
        for (int i = 0; i < id.length(); i++) {
            counts[id.charAt(i) - 'a']++;
        }
        return Arrays.stream(counts).anyMatch(count -> count == times);
    }

    @Override
    public String part2(List<String> ids) {
        int half = ids.get(0).length() / 2;
        Set<String> answers = new HashSet<>();
        for (UnaryOperator<String> part :
                List.<UnaryOperator<String>>of(id -> id.substring(0, half), id -> id.substring(half))) {
            Map<String, List<String>> earlier = new HashMap<>();
            for (String id : ids) {
                List<String> alike = earlier.computeIfAbsent(part.apply(id), key -> new ArrayList<>());
                alike.forEach(other -> withoutOnlyDifference(id, other).ifPresent(answers::add));
                alike.add(id);
            }
        }
        if (answers.size() != 1) {
            throw InputException.noAnswer(
                    answers.isEmpty()
                            ? "no two IDs differ in just one place"
                            : "several pairs of IDs differ in just one place");
        }
        return answers.iterator().next();
    }

    private static Optional<String> withoutOnlyDifference(String one, String other) {
        for (int i = 0; i < one.length(); i++) {
            if (one.charAt(i) != other.charAt(i)) {
                boolean restAgrees = one.regionMatches(i + 1, other, i + 1, one.length() - i - 1);
                return restAgrees ? Optional.of(one.substring(0, i) + one.substring(i + 1)) : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
