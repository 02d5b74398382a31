package aoc.store.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;

/**
 * What a command may know of the machine. It is passed in so that a test can supply its own.
 *
 * @param directory the absolute folder that the command was run in
 */
public record Environment(Map<String, String> variables, Path home, Path directory, Clock clock) {
    /** A variable's value; a blank one counts as not set. */
    public Optional<String> variable(String name) {
        String value = valueOf(name, variables, Windows.holds(home));
        return value == null || value.isBlank() ? Optional.empty() : Optional.of(value.strip());
    }

    /** Windows ignores the case of a name, and has {@code Path} for {@code PATH}, but Java's map of them does not. */
    static String valueOf(String name, Map<String, String> variables, boolean windows) {
        if (windows && !variables.containsKey(name)) {
            for (Map.Entry<String, String> variable : variables.entrySet()) {
                if (variable.getKey().equalsIgnoreCase(name)) {
                    return variable.getValue();
                }
            }
        }
        return variables.get(name);
    }

    /** Where this user's settings for {@code aoc} are. */
    public Path configFolder() {
        return folder("XDG_CONFIG_HOME", ".config", "APPDATA");
    }

    /** Where {@code aoc} keeps what it can make again. */
    public Path cacheFolder() {
        return folder("XDG_CACHE_HOME", ".cache", "LOCALAPPDATA");
    }

    /** On Windows too, a folder that is already in the home stays in use, so that what it holds is still found. */
    private Path folder(String xdgVariable, String inHome, String windowsVariable) {
        Path chosen = pathIn(xdgVariable);
        if (chosen.isAbsolute()) {
            return chosen.resolve("aoc");
        }
        Path usual = home.resolve(inHome).resolve("aoc");
        if (Windows.holds(home) && pathIn(windowsVariable).isAbsolute() && !Files.isDirectory(usual)) {
            return pathIn(windowsVariable).resolve("aoc");
        }
        return usual;
    }

    private Path pathIn(String name) {
        return home.getFileSystem().getPath(variable(name).orElse(""));
    }

    /** A path as it is best shown: relative if it is below the current folder. */
    public String show(Path path) {
        return show(path, directory);
    }

    static String show(Path path, Path directory) {
        Path absolute = directory.resolve(path).normalize();
        boolean below = absolute.startsWith(directory) && !absolute.equals(directory);
        return (below ? directory.relativize(absolute) : absolute).toString();
    }
}
