package aoc.run;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A digest of what some static fields hold now, which tells later which of them have changed. It goes by content, not
 * identity, and looks only so deep and so far into a large value, so it can miss a change.
 */
final class Snapshot {
    private static final int DEPTH = 4;
    private static final int MOST_VALUES = 50_000;

    private final Map<Field, Long> digests = new LinkedHashMap<>();
    private int valuesLeft;

    Snapshot(List<Field> fields) {
        for (Field field : fields) {
            valuesLeft = MOST_VALUES;
            try {
                field.setAccessible(true);
                digests.put(field, digest(field.get(null), DEPTH));
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                // Its class failed to initialize, or a thread of the day's is changing it.
                digests.put(field, 0L);
            }
        }
    }

    /** The names of the fields that held something else in an earlier snapshot. */
    List<String> changedSince(Snapshot earlier) {
        List<String> names = new ArrayList<>();
        for (Map.Entry<Field, Long> digest : digests.entrySet()) {
            if (!digest.getValue().equals(earlier.digests.get(digest.getKey()))) {
                names.add(StaticState.nameOf(digest.getKey()));
            }
        }
        return names;
    }

    private long digest(Object value, int depth) throws IllegalAccessException {
        valuesLeft--;
        if (value == null || depth < 0) {
            return 0;
        } else if (value.getClass().getClassLoader() instanceof UserClasses
                && !value.getClass().isArray()) {
            return ofFields(value, depth) + (value instanceof Enum<?> constant ? constant.ordinal() : 0);
        } else if (value instanceof Number number) {
            return 31 * number.longValue() + Double.hashCode(number.doubleValue());
        } else if (value instanceof CharSequence
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof BitSet
                || value instanceof Enum<?>) {
            return value.toString().hashCode();
        } else if (value instanceof Map<?, ?> map) {
            return ofItems(map.keySet(), depth) + 31 * ofItems(map.values(), depth);
        } else if (value instanceof Collection<?> items) {
            return ofItems(items, depth);
        }
        return value.getClass().isArray() ? ofArray(value, depth) : 1;
    }

    /** A sum, since equal sets need not have the same order. */
    private long ofItems(Collection<?> items, int depth) throws IllegalAccessException {
        long sum = items.size();
        if (items.size() <= valuesLeft) {
            for (Object item : items) {
                sum += 31 * digest(item, depth - 1);
            }
        }
        return sum;
    }

    private long ofArray(Object array, int depth) throws IllegalAccessException {
        int length = Array.getLength(array);
        long hash = length;
        for (int i = 0; i < length && valuesLeft > 0; i++) {
            hash = 31 * hash + digest(Array.get(array, i), depth - 1);
        }
        return hash;
    }

    private long ofFields(Object value, int depth) throws IllegalAccessException {
        long hash = 1;
        for (Field field : value.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                hash = 31 * hash + digest(field.get(value), depth - 1);
            }
        }
        return hash;
    }
}
