package aoc.site;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which private leaderboard a user means. A link's host is dropped, so no request can go there. The key of a read-only
 * link never leaves this package.
 */
public final class BoardAddress {
    private static final Pattern ID = Pattern.compile("\\d{1,18}");
    private static final Pattern LINK = Pattern.compile(
            "(?:[^?#]*/)?(\\d{4})/leaderboard/private/view/(\\d{1,18})(?:\\.json)?/?(?:\\?([^#]*))?(?:#.*)?");
    private static final Pattern KEY_IN_QUERY = Pattern.compile("(?:^|&)view_key=([^&]*)");
    /**
     * URL encoding leaves a key of these characters unchanged, so it can be found and hidden in any text that quotes
     * the request.
     */
    private static final Pattern KEY = Pattern.compile("[\\w.-]+");

    private final long id;
    private final OptionalInt year;
    private final Optional<String> key;

    private BoardAddress(long id, OptionalInt year, Optional<String> key) {
        if (key.isPresent() && !KEY.matcher(key.get()).matches()) {
            throw new IllegalArgumentException(
                    "the key is empty or has a character that no key has; copy the read-only link again");
        }
        this.id = id;
        this.year = year;
        this.key = key;
    }

    /**
     * Reads a board's number, its address or its read-only link.
     *
     * @param key one that was given apart from the text
     * @throws IllegalArgumentException with a message for the user, which quotes neither
     */
    public static BoardAddress of(String text, Optional<String> key) {
        // Some shells put backslashes before the ? and = of a pasted address, even within quotes.
        String plain = text.strip().replace("\\", "");
        if (ID.matcher(plain).matches()) {
            return new BoardAddress(Long.parseLong(plain), OptionalInt.empty(), key);
        }
        Matcher link = LINK.matcher(plain);
        if (!link.matches()) {
            throw new IllegalArgumentException("ID must be a board's number (in a join code, the part before the dash),"
                    + " or its address, which ends in /YEAR/leaderboard/private/view/NUMBER");
        }
        Optional<String> linked = Optional.ofNullable(link.group(3))
                .map(KEY_IN_QUERY::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1));
        if (linked.isPresent() && key.isPresent() && !linked.equals(key)) {
            throw new IllegalArgumentException("the link has one key and --key another; give only one");
        }
        return new BoardAddress(
                Long.parseLong(link.group(2)), OptionalInt.of(Integer.parseInt(link.group(1))), linked.or(() -> key));
    }

    public long id() {
        return id;
    }

    /** The year in the link, which need not be that of an event. */
    public OptionalInt year() {
        return year;
    }

    Optional<String> key() {
        return key;
    }

    boolean hasKey() {
        return key.isPresent();
    }

    Map<String, String> query() {
        return key.map(secret -> Map.of("view_key", secret)).orElse(Map.of());
    }
}
