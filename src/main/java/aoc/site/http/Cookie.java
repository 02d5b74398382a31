package aoc.site.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The user's session cookie, and where it was found. Its value never leaves this package. Loads no HTTP class. */
public final class Cookie {
    /** The environment variables that may hold one. */
    public static final List<String> VARIABLES = List.of("AOC_SESSION", "ADVENT_OF_CODE_SESSION");

    /** Where a user finds the value. */
    public static final String HOW_TO_GET =
            "run `aoc login`, which helps you copy the cookie named 'session' from your browser";

    private final String value;
    private final String source;

    private Cookie(String value, String source) {
        this.value = value;
        this.source = source;
    }

    /**
     * The cookie in the first place that has one. A place with only comments or blanks has none.
     *
     * @throws SiteException if that place holds something that cannot be a cookie: the next might be another account's
     */
    public static Optional<Cookie> find(Environment environment, Workspace workspace) {
        Path home = environment.home();
        // No chain of lambdas: every run on a sample comes this way, and would pay for linking them.
        Optional<Cookie> found = inVariable(environment, "AOC_SESSION");
        found = found.isPresent() ? found : inFile(environment, workspace.cookie());
        found = found.isPresent() ? found : inFile(environment, storedIn(environment));
        found = found.isPresent() ? found : inVariable(environment, "ADVENT_OF_CODE_SESSION");
        found = found.isPresent() ? found : inFile(environment, home.resolve(".adventofcode.session"));
        found = found.isPresent() ? found : inFile(environment, home.resolve(".config/aocd/token"));
        // aoc-cli uses each system's own config folder.
        Path[] folders = {
            environment.configFolder().getParent(),
            home.resolve(".config"),
            home.resolve("Library/Application Support"),
            home.resolve("AppData/Roaming")
        };
        for (int i = 0; i < folders.length && found.isEmpty(); i++) {
            found = inFile(environment, folders[i].resolve("adventofcode.session"));
        }
        return found;
    }

    /** As {@link #find}, for a command that cannot do without one. */
    public static Cookie require(Environment environment, Workspace workspace) {
        return find(environment, workspace)
                .orElseThrow(() -> new SiteException("there is no session cookie; " + HOW_TO_GET));
    }

    /** The file that {@code aoc login} writes. */
    public static Path storedIn(Environment environment) {
        return environment.configFolder().resolve("session");
    }

    /** The places at which {@link #find} would stop before it came to that file. */
    public static List<String> hidingTheStored(Environment environment, Workspace workspace) {
        List<String> places = new ArrayList<>();
        if (isTaken(() -> inVariable(environment, "AOC_SESSION"))) {
            places.add("AOC_SESSION");
        }
        if (isTaken(() -> inFile(environment, workspace.cookie()))) {
            places.add(environment.show(workspace.cookie()));
        }
        return places;
    }

    private static boolean isTaken(Supplier<Optional<Cookie>> place) {
        try {
            return place.get().isPresent();
        } catch (SiteException malformed) {
            return true;
        }
    }

    public void store(Environment environment) {
        AtomicFile.replaceSecret(storedIn(environment), (value + "\n").getBytes(US_ASCII));
    }

    private static Optional<Cookie> inVariable(Environment environment, String name) {
        return parse(Setting.inVariable(environment, name), name);
    }

    private static Optional<Cookie> inFile(Environment environment, Path file) {
        return parse(Setting.inFile(environment, file), environment.show(file));
    }

    public static Optional<Cookie> parse(List<String> lines, String source) {
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        if (lines.size() > 1) {
            throw new SiteException(
                    "the cookie from " + source + " has " + lines.size() + " lines; leave only the one with its value");
        }
        String value = valueIn(lines.get(0));
        if (!value.matches("[!-~]*")) {
            throw new SiteException("the cookie from " + source
                    + " has a space or another character that no cookie has; " + HOW_TO_GET);
        }
        return value.isEmpty() ? Optional.empty() : Optional.of(new Cookie(value, source));
    }

    /** The value may stand alone, in a {@code Cookie} header or in a shell's assignment, and in quotes or not. */
    private static String valueIn(String line) {
        String text = line.replaceAll("[\"'\u2018\u2019\u201C\u201D]", "").replaceFirst("\\s+#.*", "");
        String afterSession = text.replaceFirst("(?i)^.*\\bsession\\s*[=:]", "");
        String value = afterSession.equals(text)
                ? text.replaceFirst(
                        "(?i)^(export\\s+|set\\s+|\\$env:)?[a-z_][\\w.-]*\\s*[=:](?!=)|^(set|setenv|setx)(\\s+-\\w+)*\\s+\\w+\\s",
                        "")
                : afterSession;
        // aocd lets a label follow the value. A second run of hex digits is no label, but a value cut in two.
        return value.replaceFirst(";.*", "").strip().replaceFirst("^(\\p{XDigit}+)\\s+(?!\\p{XDigit}+(\\s|$)).*", "$1");
    }

    /** Tells one cookie from another, and is too short to give either away. */
    public int mark() {
        return value.hashCode();
    }

    /** The value of the {@code Cookie} header. It is printable ASCII, so OkHttp has no cause to quote it in an error. */
    String header() {
        return "session=" + value;
    }

    /** Text from elsewhere, made safe to show. */
    public String hideIn(String text) {
        return text.replace(value, "***");
    }

    /** Such as {@code the cookie from AOC_SESSION}. */
    @Override
    public String toString() {
        return "the cookie from " + source;
    }
}
