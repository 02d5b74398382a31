package aoc.kit.math;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Lazy streams of the ways to choose. A count that does not fit in a long throws an ArithmeticException. */
public final class Combinations {
    private Combinations() {}

    /** A set in two parts, either of which may be empty. */
    public record Split<T>(Set<T> left, Set<T> right) {}

    /** Every way to take one item from each collection, with the last changing fastest. */
    public static <T> Stream<List<T>> product(List<? extends Collection<? extends T>> choices) {
        List<List<T>> lists = new ArrayList<>();
        long count = 1;
        for (Collection<? extends T> choice : choices) {
            lists.add(new ArrayList<>(choice));
            count = Math.multiplyExact(count, choice.size());
        }
        return LongStream.range(0, count).mapToObj(number -> {
            List<T> picked = new ArrayList<>(lists.size());
            long rest = number;
            for (int i = lists.size() - 1; i >= 0; i--) {
                picked.add(lists.get(i).get((int) (rest % lists.get(i).size())));
                rest /= lists.get(i).size();
            }
            Collections.reverse(picked);
            return picked;
        });
    }

    /** Every sequence of this length, with repeats. */
    public static <T> Stream<List<T>> product(Collection<? extends T> items, int length) {
        return product(Collections.<Collection<? extends T>>nCopies(length, items));
    }

    /** Every way to share a set between two alike: the first item always goes left, so n items give 2^(n-1) ways. */
    public static <T> Stream<Split<T>> splits(Set<? extends T> items) {
        List<T> list = new ArrayList<>(items);
        if (list.size() >= Long.SIZE) {
            throw new ArithmeticException("a set of " + list.size() + " has too many splits to count");
        }
        return LongStream.range(0, 1L << Math.max(0, list.size() - 1)).mapToObj(goesRight -> {
            Split<T> split = new Split<>(new LinkedHashSet<>(), new LinkedHashSet<>());
            for (int i = 0; i < list.size(); i++) {
                ((goesRight << 1 >> i & 1) == 0 ? split.left() : split.right()).add(list.get(i));
            }
            return split;
        });
    }
}
