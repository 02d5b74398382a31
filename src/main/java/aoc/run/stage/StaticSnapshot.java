package aoc.run.stage;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A digest of what some static fields hold now, which tells later which of them have changed. It goes by content, not
 * identity, and looks only so deep and so far into a large value, so it can miss a change.
 */
public final class StaticSnapshot {
    private static final int DEPTH = 8;
    private static final int MOST_VALUES = 50_000;

    private final Map<Field, Long> digests = new LinkedHashMap<>();
    private int valuesLeft;
    private boolean whole = true;

    public StaticSnapshot(List<Field> fields) {
        for (Field field : fields) {
            valuesLeft = MOST_VALUES;
            try {
                field.setAccessible(true);
                digests.put(field, digest(field.get(null), DEPTH));
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                // Its class failed to initialize, or a thread of the day's is changing it.
                digests.put(field, unseen());
            }
        }
    }

    /** Whether all that the fields hold was looked at, so that no change can be missed. */
    boolean isWhole() {
        return whole;
    }

    /** The names of the fields that held something else in an earlier snapshot. */
    public List<String> changedSince(StaticSnapshot earlier) {
        List<String> names = new ArrayList<>();
        for (Map.Entry<Field, Long> digest : digests.entrySet()) {
            if (!digest.getValue().equals(earlier.digests.get(digest.getKey()))) {
                names.add(StaticState.nameOf(digest.getKey()));
            }
        }
        return names;
    }

    private long digest(Object value, int depth) throws IllegalAccessException {
        if (value == null) {
            return 0;
        } else if (depth < 0 || valuesLeft-- <= 0) {
            return unseen();
        } else if (value.getClass().isArray()) {
            return ofArray(value, depth);
        } else if (value instanceof Map<?, ?> map) {
            return ofItems(map.entrySet(), map.getClass() != HashMap.class, depth);
        } else if (value instanceof Collection<?> items) {
            return ofItems(items, items.getClass() != HashSet.class, depth);
        } else if (!value.getClass().getModule().isNamed()) {
            return ofFields(value, depth);
        }
        return ofJdkValue(value, depth);
    }

    private long ofJdkValue(Object value, int depth) throws IllegalAccessException {
        if (value instanceof Map.Entry<?, ?> entry) {
            return mix(mix(1, digest(entry.getKey(), depth)), digest(entry.getValue(), depth));
        } else if (value instanceof Number number) {
            return mix(number.longValue(), Double.doubleToLongBits(number.doubleValue()));
        } else if (value instanceof Character || value instanceof Boolean || value instanceof BitSet) {
            return value.hashCode();
        }
        return value instanceof CharSequence || value instanceof Enum<?>
                ? value.toString().hashCode()
                : unseen();
    }

    /** Equal hash sets need not have the same order, so theirs is a sum. */
    private long ofItems(Collection<?> items, boolean ordered, int depth) throws IllegalAccessException {
        long hash = items.size();
        if (items.size() > valuesLeft) {
            return hash + unseen();
        }
        for (Object item : items) {
            long digest = digest(item, depth - 1);
            hash = ordered ? mix(hash, digest) : hash + mix(1, digest);
        }
        return hash;
    }

    private long ofArray(Object array, int depth) throws IllegalAccessException {
        int length = Array.getLength(array);
        long hash = length;
        for (int i = 0; i < length; i++) {
            if (valuesLeft <= 0) {
                return hash + unseen();
            }
            hash = mix(hash, digest(Array.get(array, i), depth - 1));
        }
        return hash;
    }

    private long ofFields(Object value, int depth) throws IllegalAccessException {
        long hash = value instanceof Enum<?> constant ? constant.ordinal() : 1;
        for (Class<?> type = value.getClass(); !type.getModule().isNamed(); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    hash = mix(hash, digest(field.get(value), depth - 1));
                }
            }
        }
        return hash;
    }

    private long unseen() {
        whole = false;
        return 0;
    }

    private static long mix(long hash, long next) {
        long product = (31 * hash + next + 1) * 0x9E3779B97F4A7C15L;
        return product ^ product >>> 29;
    }
}
