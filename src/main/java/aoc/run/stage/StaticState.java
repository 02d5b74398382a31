package aoc.run.stage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The static fields of a user's classes that can carry something from one stage to the next. Bundled days have none. */
public final class StaticState {
    private static final Set<String> UNCHANGEABLE = Set.of(
            "java.lang.String",
            "java.lang.Boolean",
            "java.lang.Character",
            "java.lang.Byte",
            "java.lang.Short",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.Float",
            "java.lang.Double",
            "java.math.BigInteger",
            "java.math.BigDecimal",
            "java.util.Comparator",
            "java.util.regex.Pattern");

    private StaticState() {}

    /** Finding them runs none of the user's code. */
    public static List<Field> fieldsOf(Class<?> day) {
        List<Field> fields = new ArrayList<>();
        if (day.getClassLoader() instanceof UserClasses user) {
            for (String name : user.names()) {
                try {
                    for (Field field : Class.forName(name, false, user).getDeclaredFields()) {
                        if (Modifier.isStatic(field.getModifiers()) && canChange(field, new HashSet<>())) {
                            fields.add(field);
                        }
                    }
                } catch (ClassNotFoundException | LinkageError e) {
                    // A class that cannot be loaded holds nothing, and the day fails if it comes to use it.
                }
            }
        }
        return fields;
    }

    /** Those that can be read, once the day has an instance, without running an initializer before its time. */
    static List<Field> readableAmong(List<Field> fields, Class<?> day) {
        List<Field> readable = new ArrayList<>();
        for (Field field : fields) {
            Class<?> owner = field.getDeclaringClass();
            if (!owner.isInterface() && owner.isAssignableFrom(day) || !hasInitializer(owner)) {
                readable.add(field);
            }
        }
        return readable;
    }

    /** As {@code Day01.total}. */
    public static String nameOf(Field field) {
        String owner = field.getDeclaringClass().getName();
        return owner.substring(owner.lastIndexOf('.') + 1).replace('$', '.') + "." + field.getName();
    }

    private static boolean hasInitializer(Class<?> type) {
        return type != null
                && type.getClassLoader() instanceof UserClasses user
                && (new String(user.classFileOf(type), ISO_8859_1).contains("<clinit>")
                        || hasInitializer(type.getSuperclass()));
    }

    private static boolean canChange(Field field, Set<Class<?>> seen) {
        return !field.isSynthetic() && (!Modifier.isFinal(field.getModifiers()) || canChange(field.getType(), seen));
    }

    private static boolean canChange(Class<?> type, Set<Class<?>> seen) {
        if (type.isPrimitive() || UNCHANGEABLE.contains(type.getName()) || !seen.add(type)) {
            return false;
        } else if (!type.isRecord() && !type.isEnum()) {
            return true;
        }
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && canChange(field, seen)) {
                return true;
            }
        }
        return false;
    }
}
