package aoc.run.stage;

import aoc.api.Solution;
import aoc.store.Part;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;

/** Tells a part that is not written from one that is written under a name that the runner does not call. */
final class MisnamedPart {
    private MisnamedPart() {}

    /** @throws UnusableDayException if the day does not override this part, but has a method that was meant to */
    static void refuse(Class<?> day, Part part) throws NoSuchMethodException {
        String name = part == Part.ONE ? "part1" : "part2";
        if (day.getMethod(name, Object.class).getDeclaringClass() != Solution.class) {
            return;
        }
        List<String> spellings = List.of(name, part == Part.ONE ? "partone" : "parttwo");
        for (Method method : day.getDeclaredMethods()) {
            String plain = method.getName().replace("_", "").toLowerCase(Locale.ROOT);
            boolean meant = method.getParameterCount() <= 1 || Modifier.isPublic(method.getModifiers());
            if (meant && spellings.contains(plain.startsWith("solve") ? plain.substring("solve".length()) : plain)) {
                throw new UnusableDayException(day.getSimpleName() + "." + method.getName() + " is never called: "
                        + part + " must be `public Object " + name + "(" + parsedType(day) + " parsed)`");
            }
        }
    }

    private static String parsedType(Class<?> day) {
        for (Method method : day.getMethods()) {
            if (method.getName().equals("parse") && !method.isBridge()) {
                return method.getGenericReturnType().getTypeName().replaceAll("[\\w.$]*[.$]", "");
            }
        }
        return "T";
    }
}
