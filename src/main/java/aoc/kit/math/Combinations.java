package aoc.kit.math;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Lazy streams of the ways to choose. A count that does not fit in a long throws an ArithmeticException. */
public final class Combinations {
    private Combinations() {}

    /** A set in two parts, either of which may be empty. */
    public record Split<T>(Set<T> left, Set<T> right) {}

    /** Two items of one collection. */
    public record Pair<T>(T first, T second) {}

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

    /** Every two items at different places, once: the earlier of them is first. */
    public static <T> Stream<Pair<T>> pairs(Collection<? extends T> items) {
        List<T> list = new ArrayList<>(items);
        return choices(list.size(), 2).map(places -> new Pair<>(list.get(places[0]), list.get(places[1])));
    }

    /** Every way to take so many of the items, which keep their order. */
    public static <T> Stream<List<T>> subsets(Collection<? extends T> items, int size) {
        List<T> list = new ArrayList<>(items);
        return choices(list.size(), size).map(places -> pick(list, places));
    }

    /** Every order of the items, the given one first. Equal items count as different, so n items give n! orders. */
    public static <T> Stream<List<T>> permutations(Collection<? extends T> items) {
        List<T> list = new ArrayList<>(items);
        return successive(firstPlaces(list.size()), Combinations::nextOrder).map(places -> pick(list, places));
    }

    /**
     * Gives every order of the numbers below {@code count} to an action, in dictionary order. The same array is used
     * each time, so the action must not change it, and must copy it to keep it.
     */
    public static void forEachPermutation(int count, Consumer<int[]> action) {
        int[] order = firstPlaces(count);
        do {
            action.accept(order);
        } while (nextOrder(order));
    }

    private static Stream<int[]> choices(int count, int size) {
        return size > count ? Stream.empty() : successive(firstPlaces(size), places -> nextChoice(places, count));
    }

    private static int[] firstPlaces(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("cannot take " + count + " items");
        }
        return IntStream.range(0, count).toArray();
    }

    /** The arrays that a step makes, each from a copy of the one before, until it says that there are no more. */
    private static Stream<int[]> successive(int[] first, Predicate<int[]> step) {
        return Stream.iterate(first, Objects::nonNull, places -> {
            int[] next = places.clone();
            return step.test(next) ? next : null;
        });
    }

    /** Moves on the last place that has room, and packs the later ones behind it. */
    private static boolean nextChoice(int[] places, int count) {
        for (int i = places.length - 1; i >= 0; i--) {
            if (places[i] < count - places.length + i) {
                places[i]++;
                for (int later = i + 1; later < places.length; later++) {
                    places[later] = places[later - 1] + 1;
                }
                return true;
            }
        }
        return false;
    }

    /** Swaps the number before the falling tail for the next greater one in it, and makes the tail rise. */
    private static boolean nextOrder(int[] order) {
        int beforeTail = order.length - 2;
        while (beforeTail >= 0 && order[beforeTail] > order[beforeTail + 1]) {
            beforeTail--;
        }
        if (beforeTail < 0) {
            return false;
        }
        int greater = order.length - 1;
        while (order[greater] < order[beforeTail]) {
            greater--;
        }
        swap(order, beforeTail, greater);
        for (int left = beforeTail + 1, right = order.length - 1; left < right; left++, right--) {
            swap(order, left, right);
        }
        return true;
    }

    private static void swap(int[] order, int i, int j) {
        int held = order[i];
        order[i] = order[j];
        order[j] = held;
    }

    private static <T> List<T> pick(List<T> items, int[] places) {
        List<T> picked = new ArrayList<>(places.length);
        for (int place : places) {
            picked.add(items.get(place));
        }
        return picked;
    }
}
