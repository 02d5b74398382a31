package aoc.run;

import aoc.api.Solution;
import aoc.run.stage.UserClasses;
import aoc.store.Puzzle;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Loads the days of another registry anew from their class files. The user's classes are those beside the day and those
 * in folders of the class path. Other jars are libraries, and stay as they are, like this tool and its bundled days.
 */
final class ClassPathDays implements Registry {
    private static final String TOOL = rootOf(Runner.class.getClassLoader(), Runner.class.getName());

    /** An IDE may compile the API's sources into the days' folder. The runner and the day must still share one copy. */
    private static final String API = Solution.class.getPackageName() + ".";

    /** A class's name inside a descriptor, such as {@code (ILa/B;)V}. */
    private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;<()\\[]+)[;<]");

    private final Registry original;
    private final Map<Puzzle, Class<?>> latest = new HashMap<>(1);

    ClassPathDays(Registry original) {
        this.original = original;
    }

    @Override
    public boolean has(Puzzle puzzle) {
        return original.has(puzzle);
    }

    @Override
    public synchronized Class<?> load(Puzzle puzzle) {
        return latest.containsKey(puzzle) ? latest.get(puzzle) : loadAnew(puzzle);
    }

    @Override
    public synchronized Class<?> loadAnew(Puzzle puzzle) {
        latest.clear();
        Class<?> day = copyOf(original.loadAnew(puzzle));
        latest.put(puzzle, day);
        return day;
    }

    private static Class<?> copyOf(Class<?> day) {
        ClassLoader loader = day.getClassLoader();
        String home = loader == null || loader instanceof UserClasses ? "" : rootOf(loader, day.getName());
        if (home.isEmpty() || home.equals(TOOL)) {
            return day;
        }
        try {
            Map<String, byte[]> classes = classesUsedBy(day, home);
            return new LoadedDays(new UserClasses(classes, loader, day.getProtectionDomain())).load(day.getName());
        } catch (IOException e) {
            throw new BrokenDayException("cannot read the class files of " + day.getName() + ": " + e.getMessage(), e);
        }
    }

    private static Map<String, byte[]> classesUsedBy(Class<?> day, String home) throws IOException {
        ClassLoader loader = day.getClassLoader();
        Map<String, byte[]> classes = new HashMap<>();
        Set<String> seen = new HashSet<>();
        Deque<String> names = new ArrayDeque<>(List.of(day.getName()));
        while (!names.isEmpty()) {
            String name = names.remove();
            String root = seen.add(name) && !name.startsWith(API) ? rootOf(loader, name) : "";
            if (root.equals(home) || root.startsWith("file:") && !root.equals(TOOL)) {
                try (InputStream in = loader.getResourceAsStream(fileOf(name))) {
                    classes.put(name, in.readAllBytes());
                }
                names.addAll(namesIn(classes.get(name)));
            }
        }
        return classes;
    }

    /** The address of the folder or jar that has a class, or an empty string. */
    private static String rootOf(ClassLoader loader, String className) {
        URL file = loader.getResource(fileOf(className));
        String address = file == null ? "" : file.toString();
        int end = address.length();
        for (int levels = className.split("\\.").length; levels > 0; levels--) {
            end = address.lastIndexOf('/', end - 1);
        }
        return address.substring(0, end + 1);
    }

    private static String fileOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    /** The classes that a class file's constant pool names, by themselves or in descriptors. */
    private static List<String> namesIn(byte[] classFile) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
        in.skipNBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        List<Integer> classEntries = new ArrayList<>();
        List<String> names = new ArrayList<>();
        int entry = 1;
        while (entry < texts.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> {
                    texts[entry] = in.readUTF();
                    IN_DESCRIPTOR.matcher(texts[entry]).results().forEach(found -> names.add(found.group(1)));
                }
                case 7 -> classEntries.add(in.readUnsignedShort());
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                case 5, 6 -> in.skipNBytes(8);
                default -> throw new IOException("unknown kind of constant: " + tag);
            }
            // A long or a double takes two entries.
            entry += tag == 5 || tag == 6 ? 2 : 1;
        }
        classEntries.forEach(index -> names.add(texts[index]));
        return names.stream().map(name -> name.replace('/', '.')).toList();
    }
}
