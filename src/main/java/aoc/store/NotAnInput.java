package aoc.store;

import aoc.api.Input;
import java.util.Locale;
import java.util.Optional;

/** Recognises what gets saved in place of an input: nothing, one of the site's errors, or a web page. */
public final class NotAnInput {
    private static final int HEAD = 200;

    private NotAnInput() {}

    /** What the text is instead, as in "this is ...", if it is not an input. */
    public static Optional<String> describe(String text) {
        String start = text.stripLeading();
        String head = start.substring(0, Math.min(HEAD, start.length())).toLowerCase(Locale.ROOT);
        if (head.isEmpty()) {
            return Optional.of("empty");
        } else if (head.startsWith("puzzle inputs differ by user")) {
            return Optional.of("the site's \"please log in\" reply, not an input");
        } else if (head.startsWith("please don't repeatedly request this endpoint")) {
            return Optional.of("the site's reply for a day that has not unlocked, not an input");
        } else if (head.startsWith("404 not found") || head.startsWith("500 internal server error")) {
            return Optional.of("a web server's error, not an input");
        } else if (head.startsWith("<!doctype html") || head.startsWith("<html")) {
            return Optional.of("a web page, not an input");
        } else if (head.indexOf('\0') >= 0) {
            return Optional.of("binary data, not text");
        }
        return Optional.empty();
    }

    /** @throws FileException with the cure, if the case's text is not an input */
    public static void refuse(Case source, Input input) {
        Optional<String> what = describe(input.text());
        if (what.isPresent()) {
            Puzzle puzzle = source.puzzle();
            String cure = source.sample()
                    ? "paste the puzzle's example into it"
                    : "`aoc fetch " + puzzle.year() + " " + puzzle.day() + " --force` downloads your input";
            boolean ours = source.sample() || source.name().replace('\\', '/').endsWith(puzzle.path() + ".txt");
            throw FileException.of(
                    source.name(), input.errorAt(0, "this file is " + what.get() + (ours ? "; " + cure : "")));
        }
    }
}
