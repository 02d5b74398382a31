package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.kit.collect.IntDeque;
import aoc.kit.collect.IntHeap;
import aoc.kit.collect.IntList;
import aoc.kit.collect.IntMap;
import aoc.kit.collect.IntSet;
import aoc.kit.collect.LongDeque;
import aoc.kit.collect.LongHeap;
import aoc.kit.collect.LongList;
import aoc.kit.collect.LongMap;
import aoc.kit.collect.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Each collection is put through the same random steps as its like in the JDK. */
class CollectTest {
    private static final int STEPS = 3_000;
    private static final long[] EXTREMES = {0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE
    };

    private final Random random = new Random(11);

    /** Few enough values that they repeat, some of which differ only in their high bits. */
    private long anyValue() {
        return random.nextInt(8) == 0
                ? EXTREMES[random.nextInt(EXTREMES.length)]
                : random.nextLong(-40, 40) << 16 * random.nextInt(4);
    }

    @Test
    void intListAgreesWithArrayList() {
        IntList list = new IntList(0);
        List<Integer> model = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            int value = (int) anyValue();
            if (model.isEmpty() || random.nextInt(3) > 0) {
                list.add(value);
                model.add(value);
            } else {
                int index = random.nextInt(model.size());
                assertThat(list.get(index)).isEqualTo(model.set(index, value));
                list.set(index, value);
                assertThat(list.removeLast()).isEqualTo(model.remove(model.size() - 1));
            }
        }
        assertThat(list)
                .hasToString(model.toString())
                .isEqualTo(IntList.of(list.toArray()))
                .isNotEqualTo(IntList.of(1));
        list.sort();
        Collections.sort(model);
        assertThat(list.stream().boxed().toList()).isEqualTo(model);
        list.clear();
        assertThatThrownBy(() -> list.get(0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(list::removeLast).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void intDequeAgreesWithArrayList() {
        IntDeque deque = new IntDeque(0);
        List<Integer> model = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            int value = (int) anyValue();
            switch (random.nextInt(model.isEmpty() ? 4 : 7)) {
                case 0, 1 -> {
                    deque.addFirst(value);
                    model.add(0, value);
                }
                case 2, 3 -> {
                    deque.addLast(value);
                    model.add(value);
                }
                case 4 -> assertThat(deque.removeFirst()).isEqualTo(model.remove(0));
                case 5 -> assertThat(deque.removeLast()).isEqualTo(model.remove(model.size() - 1));
                default -> assertThat(deque.get(step % model.size())).isEqualTo(model.get(step % model.size()));
            }
        }
        assertThat(deque).hasToString(model.toString());
        deque.clear();
        assertThat(deque).isEqualTo(new IntDeque()).hasSameHashCodeAs(new IntDeque());
        assertThatThrownBy(() -> deque.get(0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(deque::removeFirst).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(deque::removeLast).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void intSetAgreesWithTreeSet() {
        IntSet set = new IntSet(0);
        Set<Integer> model = new TreeSet<>();
        for (int step = 0; step < STEPS; step++) {
            int value = (int) anyValue();
            assertThat(set.contains(value)).isEqualTo(model.contains(value));
            if (random.nextInt(3) > 0) {
                assertThat(set.add(value)).isEqualTo(model.add(value));
            } else {
                assertThat(set.remove(value)).isEqualTo(model.remove(value));
            }
        }
        assertThat(set.toArray())
                .containsExactlyInAnyOrder(
                        model.stream().mapToInt(value -> value).toArray());
        IntSet copy = new IntSet(STEPS);
        set.forEach(copy::add);
        assertThat(copy).isEqualTo(set).hasSameHashCodeAs(set).hasToString(model.toString());
        set.clear();
        assertThat(set).isNotEqualTo(copy).hasToString("[]");
    }

    @Test
    void intMapAgreesWithTreeMap() {
        IntMap map = new IntMap(0);
        Map<Integer, Integer> model = new TreeMap<>();
        for (int step = 0; step < STEPS; step++) {
            int key = (int) anyValue();
            int value = random.nextInt(-3, 4);
            assertThat(map.containsKey(key)).isEqualTo(model.containsKey(key));
            assertThat(map.getOrDefault(key, value)).isEqualTo(model.getOrDefault(key, value));
            switch (random.nextInt(3)) {
                case 0 -> assertThat(map.add(key, value)).isEqualTo(model.merge(key, value, Integer::sum));
                case 1 -> assertThat(map.remove(key)).isEqualTo(model.remove(key) != null);
                default -> {
                    map.put(key, value);
                    model.put(key, value);
                }
            }
        }
        assertThat(map.keys()).hasSize(model.size());
        IntMap copy = new IntMap(STEPS);
        map.forEach(copy::put);
        assertThat(copy).isEqualTo(map).hasSameHashCodeAs(map).hasToString(model.toString());
        copy.add(map.keys()[0], 1);
        assertThat(copy).isNotEqualTo(map);
        map.clear();
        assertThat(map.add(0, Integer.MAX_VALUE)).isEqualTo(Integer.MAX_VALUE);
        assertThatThrownBy(() -> map.add(0, 1)).isInstanceOf(ArithmeticException.class);
        assertThat(map).hasToString("{0=" + Integer.MAX_VALUE + "}");
    }

    @Test
    void intHeapAgreesWithPriorityQueue() {
        IntHeap heap = new IntHeap(0);
        PriorityQueue<Integer> model = new PriorityQueue<>();
        for (int step = 0; step < STEPS || !model.isEmpty(); step++) {
            if (step < STEPS && (model.isEmpty() || random.nextInt(3) > 0)) {
                int value = (int) anyValue();
                heap.add(value);
                model.add(value);
            } else {
                assertThat(heap.remove()).isEqualTo(model.remove());
            }
            assertThat(heap.size()).isEqualTo(model.size());
        }
        assertThatThrownBy(heap::peek).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void longListAgreesWithArrayList() {
        LongList list = new LongList(0);
        List<Long> model = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            long value = anyValue();
            if (model.isEmpty() || random.nextInt(3) > 0) {
                list.add(value);
                model.add(value);
            } else {
                int index = random.nextInt(model.size());
                assertThat(list.get(index)).isEqualTo(model.set(index, value));
                list.set(index, value);
                assertThat(list.removeLast()).isEqualTo(model.remove(model.size() - 1));
            }
        }
        assertThat(list)
                .hasToString(model.toString())
                .isEqualTo(LongList.of(list.toArray()))
                .isNotEqualTo(LongList.of(1));
        list.sort();
        Collections.sort(model);
        assertThat(list.stream().boxed().toList()).isEqualTo(model);
        list.clear();
        assertThatThrownBy(() -> list.get(0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(list::removeLast).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void longDequeAgreesWithArrayList() {
        LongDeque deque = new LongDeque(0);
        List<Long> model = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            long value = anyValue();
            switch (random.nextInt(model.isEmpty() ? 4 : 7)) {
                case 0, 1 -> {
                    deque.addFirst(value);
                    model.add(0, value);
                }
                case 2, 3 -> {
                    deque.addLast(value);
                    model.add(value);
                }
                case 4 -> assertThat(deque.removeFirst()).isEqualTo(model.remove(0));
                case 5 -> assertThat(deque.removeLast()).isEqualTo(model.remove(model.size() - 1));
                default -> assertThat(deque.get(step % model.size())).isEqualTo(model.get(step % model.size()));
            }
        }
        assertThat(deque).hasToString(model.toString());
        deque.clear();
        assertThat(deque).isEqualTo(new LongDeque()).hasSameHashCodeAs(new LongDeque());
        assertThatThrownBy(() -> deque.get(0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(deque::removeFirst).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(deque::removeLast).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void longSetAgreesWithTreeSet() {
        LongSet set = new LongSet(0);
        Set<Long> model = new TreeSet<>();
        for (int step = 0; step < STEPS; step++) {
            long value = anyValue();
            assertThat(set.contains(value)).isEqualTo(model.contains(value));
            if (random.nextInt(3) > 0) {
                assertThat(set.add(value)).isEqualTo(model.add(value));
            } else {
                assertThat(set.remove(value)).isEqualTo(model.remove(value));
            }
        }
        assertThat(set.toArray())
                .containsExactlyInAnyOrder(
                        model.stream().mapToLong(value -> value).toArray());
        LongSet copy = new LongSet(STEPS);
        set.forEach(copy::add);
        assertThat(copy).isEqualTo(set).hasSameHashCodeAs(set).hasToString(model.toString());
        set.clear();
        assertThat(set).isNotEqualTo(copy).hasToString("[]");
    }

    @Test
    void longMapAgreesWithTreeMap() {
        LongMap map = new LongMap(0);
        Map<Long, Long> model = new TreeMap<>();
        for (int step = 0; step < STEPS; step++) {
            long key = anyValue();
            long value = random.nextInt(-3, 4);
            assertThat(map.containsKey(key)).isEqualTo(model.containsKey(key));
            assertThat(map.getOrDefault(key, value)).isEqualTo(model.getOrDefault(key, value));
            switch (random.nextInt(3)) {
                case 0 -> assertThat(map.add(key, value)).isEqualTo(model.merge(key, value, Long::sum));
                case 1 -> assertThat(map.remove(key)).isEqualTo(model.remove(key) != null);
                default -> {
                    map.put(key, value);
                    model.put(key, value);
                }
            }
        }
        assertThat(map.keys()).hasSize(model.size());
        LongMap copy = new LongMap(STEPS);
        map.forEach(copy::put);
        assertThat(copy).isEqualTo(map).hasSameHashCodeAs(map).hasToString(model.toString());
        copy.add(map.keys()[0], 1);
        assertThat(copy).isNotEqualTo(map);
        map.clear();
        assertThat(map.add(0, Long.MAX_VALUE)).isEqualTo(Long.MAX_VALUE);
        assertThatThrownBy(() -> map.add(0, 1)).isInstanceOf(ArithmeticException.class);
        assertThat(map).hasToString("{0=" + Long.MAX_VALUE + "}");
    }

    @Test
    void longHeapAgreesWithPriorityQueue() {
        LongHeap heap = new LongHeap(0);
        PriorityQueue<Long> model = new PriorityQueue<>();
        for (int step = 0; step < STEPS || !model.isEmpty(); step++) {
            if (step < STEPS && (model.isEmpty() || random.nextInt(3) > 0)) {
                long value = anyValue();
                heap.add(value);
                model.add(value);
            } else {
                assertThat(heap.remove()).isEqualTo(model.remove());
            }
            assertThat(heap.size()).isEqualTo(model.size());
        }
        assertThatThrownBy(heap::peek).isInstanceOf(NoSuchElementException.class);
    }
}
