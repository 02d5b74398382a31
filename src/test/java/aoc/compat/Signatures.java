package aoc.compat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a public type as lines {@code TYPE: FACT}. A program may rely on each, so a later release has them all. */
final class Signatures {
    /** Begins the one line that lists all abstract methods, since adding one breaks every class that implements it. */
    private static final String TO_IMPLEMENT = "to implement ";

    private static final Pattern PROMISED = Pattern.compile("aoc\\.((api|kit|junit)\\..*"
            + "|run\\.(BrokenDayException|CaseLoader|Display|Outcome|Registry|Runner|Stage|Status)(\\$.*)?"
            + "|store\\.(Answers|Case|FileException|Part|Puzzle)(\\$.*)?)");
    private static final Pattern OUR_TYPE = Pattern.compile("aoc\\.[\\w.$]+");

    private Signatures() {}

    static boolean isPromised(String className) {
        return PROMISED.matcher(className).matches();
    }

    static SortedSet<String> of(Class<?> type) {
        SortedSet<String> lines = new TreeSet<>();
        for (String fact : isVisible(type) ? facts(type) : List.<String>of()) {
            if (OUR_TYPE.matcher(fact).results().allMatch(name -> isPromised(name.group()))) {
                lines.add(type.getName() + ": " + fact.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""));
            }
        }
        return lines;
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass());
    }

    private static List<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add((type.isInterface() ? "interface " : "class ") + variables(type.getTypeParameters()) + "is public");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> facts.add("is a " + parent.getTypeName()));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            facts.add("can be extended");
            facts.add(TO_IMPLEMENT
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        for (Field field : type.getFields()) {
            facts.add(ifStatic(field.getModifiers()) + field.getGenericType().getTypeName() + " " + field.getName());
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            facts.add("new" + parameters(constructor));
        }
        for (Method method : type.getMethods()) {
            if (!method.isSynthetic() && method.getDeclaringClass().getName().startsWith("aoc.")) {
                facts.add(ifStatic(method.getModifiers()) + variables(method.getTypeParameters())
                        + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method));
            }
        }
        return facts;
    }

    private static String ifStatic(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds()))
                        .collect(Collectors.joining(", ", "<", "> "));
    }

    private static String parameters(Executable member) {
        Type[] thrown = member.getGenericExceptionTypes();
        return "(" + names(member.getGenericParameterTypes()) + (member.isVarArgs() ? "..." : "") + ")"
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
