package aoc.why.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes numbers smaller: all together, then each value wherever it stands, then one at a time. */
final class NumberCuts {
    private static final int MOST_FOR_SINGLES = 80;

    private NumberCuts() {}

    static List<Supplier<String>> cuts(String text, int parts) {
        List<Token> numbers = Token.allIn(text, Token.Type.NUMBER);
        List<Supplier<String>> cuts = new ArrayList<>();
        if (numbers.isEmpty() || parts * 2 < Text.lines(text).size()) {
            return cuts;
        }
        List<Long> sizes = numbers.stream()
                .map(n -> Math.abs(n.value()))
                .distinct()
                .sorted()
                .toList();
        cuts.add(() -> resize(text, numbers, size -> Math.min(size, 1L + Collections.binarySearch(sizes, size))));
        cuts.add(() -> resize(text, numbers, size -> size < 10 ? size : size / 10));
        cuts.add(() -> resize(text, numbers, size -> (size + 1) / 2));
        for (int stride = 1; stride <= 3; stride++) {
            for (int axis = 0; axis < stride && axis < numbers.size(); axis++) {
                List<Token> column = everyNth(numbers, axis, stride);
                long least = column.stream()
                        .mapToLong(n -> Math.abs(n.value()))
                        .min()
                        .orElseThrow();
                cuts.add(() -> resize(text, column, size -> size - Math.max(0, least - 1)));
                cuts.add(() -> resize(text, column, size -> size - least / 2));
            }
        }
        if (numbers.size() <= MOST_FOR_SINGLES && parts >= numbers.size()) {
            for (long size : sizes) {
                addSmaller(
                        cuts,
                        text,
                        numbers.stream()
                                .filter(n -> Math.abs(n.value()) == size)
                                .toList());
            }
            numbers.forEach(number -> addSmaller(cuts, text, List.of(number)));
        }
        return cuts;
    }

    static List<Token> everyNth(List<Token> numbers, int first, int stride) {
        return IntStream.iterate(first, i -> i < numbers.size(), i -> i + stride)
                .mapToObj(numbers::get)
                .toList();
    }

    /** Only fewer digits, or rounder ones, make an input easier to read. */
    private static void addSmaller(List<Supplier<String>> cuts, String text, List<Token> equal) {
        long size = Math.abs(equal.get(0).value());
        if (size < 10) {
            return;
        }
        long power = (long) Math.pow(10, Long.toString(size).length() - 1);
        for (long smaller :
                new long[] {1, 2, 5, size / 1000, size / 10, size % power, power - 1, size - size % power}) {
            if (smaller > 0 && smaller < size) {
                cuts.add(() -> resize(text, equal, old -> smaller));
            }
        }
    }

    /** Changes the sizes of some numbers and keeps their signs. */
    static String resize(String text, List<Token> numbers, LongUnaryOperator change) {
        return Token.replace(
                text, numbers, n -> Long.toString(Long.signum(n.value()) * change.applyAsLong(Math.abs(n.value()))));
    }
}
