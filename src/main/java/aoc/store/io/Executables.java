package aoc.store.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds a program by the name that a user would type at a shell. */
public final class Executables {
    /** The kinds of file that Java can start on Windows. A file with no ending there is a script for sh. */
    private static final List<String> WINDOWS_ENDINGS = List.of(".com", ".exe", ".bat", ".cmd");

    private static final Map<String, String> USUAL_PATH = Map.of("PATH", "/usr/local/bin:/usr/bin:/bin");

    private Executables() {}

    /** A name with a separator is a path from {@code folder}; any other is looked for on the {@code PATH}. */
    public static Optional<Path> find(String name, Path folder, Map<String, String> variables) {
        Map<String, String> searched = Windows.holds(folder) || variables.containsKey("PATH") ? variables : USUAL_PATH;
        List<Path> places = isPath(name, folder) ? List.of(folder) : searchPath(folder, searched);
        for (Path place : places) {
            Optional<Path> found = in(folder.resolve(place), name);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static boolean isPath(String name, Path folder) {
        return name.contains("/") || name.contains(folder.getFileSystem().getSeparator());
    }

    /** The folders of the {@code PATH}, which may be relative, on the file system of {@code beside}. */
    public static List<Path> searchPath(Path beside, Map<String, String> variables) {
        boolean windows = Windows.holds(beside);
        String path = Environment.valueOf("PATH", variables, windows);
        if (path == null) {
            return List.of();
        }
        List<Path> folders = new ArrayList<>();
        for (String entry : windows ? path.replace("\"", "").split(";") : path.split(":")) {
            try {
                folders.add(beside.getFileSystem().getPath(entry));
            } catch (InvalidPathException namesNoFolder) {
                // A shell passes over such an entry too.
            }
        }
        return folders;
    }

    /** The program of this name in one folder. On Windows the name may lack its ending. */
    public static Optional<Path> in(Path folder, String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        boolean whole = !Windows.holds(folder) || WINDOWS_ENDINGS.stream().anyMatch(lowerCase::endsWith);
        try {
            return (whole ? List.of("") : WINDOWS_ENDINGS)
                    .stream()
                            .map(ending -> folder.resolve(name + ending))
                            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                            .findFirst();
        } catch (InvalidPathException namesNoFile) {
            return Optional.empty();
        }
    }
}
