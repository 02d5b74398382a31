package aoc.kit.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the k largest of the numbers offered to it. One that is too small costs one comparison, any other O(k). */
public final class TopK {
    private final long[] kept;
    private int size;

    public TopK(int k) {
        kept = new long[checked(k)];
    }

    private static int checked(int k) {
        if (k < 1) {
            throw new IllegalArgumentException("k must be 1 or more, not " + k);
        }
        return k;
    }

    /** The k greatest of any items, greatest first, in O(n log k) time. */
    public static <T> List<T> of(int k, Iterable<? extends T> items, Comparator<? super T> order) {
        checked(k);
        PriorityQueue<T> least = new PriorityQueue<>(order);
        for (T item : items) {
            least.add(item);
            if (least.size() > k) {
                least.remove();
            }
        }
        List<T> greatest = new ArrayList<>(least);
        greatest.sort(order.reversed());
        return greatest;
    }

    public void offer(long number) {
        if (size < kept.length) {
            size++;
        } else if (number <= kept[size - 1]) {
            return;
        }
        int place = size - 1;
        for (; place > 0 && kept[place - 1] < number; place--) {
            kept[place] = kept[place - 1];
        }
        kept[place] = number;
    }

    /** Largest first; fewer than k if fewer were offered. */
    public long[] values() {
        return Arrays.copyOf(kept, size);
    }
}
