package aoc.store.io;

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
        String value = variables.get(name);
        return value == null || value.isBlank() ? Optional.empty() : Optional.of(value.strip());
    }

    /** Where this user's settings for {@code aoc} are. */
    public Path configFolder() {
        return xdg("XDG_CONFIG_HOME", ".config");
    }

    /** Where {@code aoc} keeps what it can make again. */
    public Path cacheFolder() {
        return xdg("XDG_CACHE_HOME", ".cache");
    }

    private Path xdg(String name, String fallback) {
        Path set = Path.of(variable(name).orElse(""));
        return (set.isAbsolute() ? set : home.resolve(fallback)).resolve("aoc");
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
