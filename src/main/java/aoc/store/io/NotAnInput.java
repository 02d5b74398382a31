package aoc.store.io;

import aoc.api.Input;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Puzzle;
import java.util.Locale;
import java.util.Optional;

/** Recognises what gets saved in place of an input: nothing, a site's error, a web page, or a file that is not text. */
public final class NotAnInput {
    private static final int HEAD = 200;
    private static final String GIT_CRYPT = "\0GITCRYPT";
    private static final String GIT_LFS = "version https://git-lfs.github.com/spec/";

    /** How a file starts once it is decoded as UTF-8, and what it then is. */
    private static final String[][] SIGNATURES = {
        {GIT_CRYPT, "still encrypted by git-crypt"},
        {GIT_LFS, "a Git LFS pointer, not the file that it stands for"},
        {"-----BEGIN PGP MESSAGE", "still encrypted by PGP"},
        {"-----BEGIN AGE ENCRYPTED", "still encrypted by age"},
        {"age-encryption.org/", "still encrypted by age"},
        {"{\\rtf", "rich text (RTF), not plain text"},
        {"%PDF-", "a PDF, not plain text"},
        {"PK\3\4", "binary data (a zip archive or an office document), not text"},
        {"\37\uFFFD\b", "binary data (gzip), not text"},
        {"\uFFFDPNG", "binary data (a PNG picture), not text"}
    };

    private NotAnInput() {}

    /** What the text is instead, as in "this is ...", if it is not an input. */
    public static Optional<String> describe(String text) {
        Optional<String> notText = notText(text);
        if (notText.isPresent()) {
            return notText;
        }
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
        } else if (text.contains("<<<<<<< ") && text.contains("\n=======") && text.contains("\n>>>>>>> ")) {
            return Optional.of("in a merge conflict, with git's <<<<<<< marks in it");
        }
        return Optional.empty();
    }

    /** What a file of any kind is instead, if it does not hold its own plain text. */
    static Optional<String> notText(String text) {
        for (String[] signature : SIGNATURES) {
            if (text.startsWith(signature[0])) {
                return Optional.of(signature[1]);
            }
        }
        return text.indexOf('\0') >= 0 || startsWithNoise(text)
                ? Optional.of("binary data, not text")
                : Optional.empty();
    }

    /** Text in a legacy encoding has bytes that are not UTF-8 too, but it has no control characters among them. */
    private static boolean startsWithNoise(String text) {
        int length = Math.min(HEAD, text.length());
        int controls = 0;
        int undecoded = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            controls += c < ' ' && !Character.isWhitespace(c) && c != '\33' ? 1 : 0;
            undecoded += c == '\uFFFD' ? 1 : 0;
        }
        return controls > 0 && controls + undecoded > Math.max(2, length / 8);
    }

    /** The command that turns such a file back into its text, as "; ..." to end a message, or else nothing. */
    static String restoring(String text) {
        if (text.startsWith(GIT_CRYPT)) {
            return "; run `git-crypt unlock`";
        }
        return text.startsWith(GIT_LFS) ? "; run `git lfs pull`" : "";
    }

    /** What is wrong with the text of a puzzle's stored input, and what to do about it. */
    public static Optional<String> explain(String text, Puzzle puzzle) {
        Optional<String> what = describe(text);
        if (what.isEmpty()) {
            return what;
        }
        String restoring = restoring(text);
        return Optional.of("this file is " + what.get() + (restoring.isEmpty() ? "; " : restoring + ", or else ")
                + "`aoc fetch " + puzzle.year() + " " + puzzle.day() + " --force` downloads your input");
    }

    /** @throws FileException with the cure, if the case's text is not an input */
    public static void refuse(Case source, Input input) {
        String text = input.text();
        Optional<String> what = describe(text);
        if (what.isEmpty()) {
            return;
        }
        String message = "this file is " + what.get() + restoring(text);
        if (source.sample()) {
            message += restoring(text).isEmpty() ? "; paste the puzzle's example into it" : "";
        } else if (source.name().replace('\\', '/').endsWith(source.puzzle().path() + ".txt")) {
            message = explain(text, source.puzzle()).orElseThrow();
        }
        throw notText(text).isPresent()
                ? new FileException(source.name(), message)
                : FileException.of(source.name(), input.errorAt(0, message));
    }
}
