package aoc.store.io;

import aoc.api.InputException;
import aoc.store.FileException;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.Optional;

/**
 * Says in plain words what is wrong with text that the JSON parser refused.
 *
 * @param at the index of the character to change
 */
record JsonFault(int at, String reason) {
    private static final String CURLY_QUOTES = "\u2018\u2019\u201C\u201D\u201E";

    /** {@code offset} is where the parser stopped, which for a bare word is just past it. */
    static FileException of(String name, String text, int offset, JsonProcessingException cause) {
        Optional<String> notText = NotAnInput.notText(text);
        if (notText.isPresent()) {
            return new FileException(name, "this file is " + notText.get() + NotAnInput.restoring(text));
        }
        JsonFault fault = find(text, Math.max(0, Math.min(offset, text.length())), cause.getOriginalMessage());
        return new FileException(name, fault.placeIn(text), "broken JSON: " + fault.reason);
    }

    private static JsonFault find(String text, int offset, String jargon) {
        int conflict = ("\n" + text).indexOf("\n<<<<<<<");
        int end = text.stripTrailing().length();
        if (conflict >= 0) {
            return new JsonFault(conflict, "git left a merge conflict here; keep what you need and delete its marks");
        } else if (text.stripLeading().startsWith("```")) {
            return new JsonFault(text.indexOf('`'), "delete the lines of ``` that Markdown puts around it");
        } else if (jargon.contains("end-of-input")) {
            boolean inText = jargon.contains("closing quote") || jargon.contains(" name") || jargon.contains("STRING");
            String missing = inText ? "\"" : jargon.contains("Array") ? "]" : "}";
            return new JsonFault(end, "the file ends too soon; a closing " + missing + " is missing");
        } else if (jargon.contains("Illegal unquoted character")) {
            return new JsonFault(
                    offset, "a closing \" is missing; inside quotes, write a line break as \\n, a tab as \\t");
        } else if (jargon.contains("escape")) {
            return new JsonFault(text.lastIndexOf('\\', offset), "inside quotes, write a backslash as \\\\");
        } else if (jargon.contains("maximum")) {
            return new JsonFault(offset, "this value is too long or too deeply nested; put a long number in quotes");
        } else if (jargon.contains("token") || jargon.contains("numeric value")) {
            int start = offset;
            while (start > 0 && " \t\r\n:,[{".indexOf(text.charAt(start - 1)) < 0) {
                start--;
            }
            return byCharacter(text, start).orElse(new JsonFault(start, "put this value in double quotes"));
        }
        return byCharacter(text, offset).orElseGet(() -> byExpectation(text, offset, jargon));
    }

    /** Some characters are wrong wherever they stand. */
    private static Optional<JsonFault> byCharacter(String text, int at) {
        char found = at < text.length() ? text.charAt(at) : ' ';
        Optional<String> reason = Invisible.describe(found).map(what -> "this is " + what + "; delete it");
        if (found == '\'' || found == '`' || CURLY_QUOTES.indexOf(found) >= 0) {
            reason = Optional.of("use plain double quotes (\"), not " + (found > '~' ? "curly" : "single") + " ones");
        } else if (found == '/' || found == '#') {
            reason = Optional.of("comments are not allowed; use a key such as \"comment\"");
        }
        return reason.map(words -> new JsonFault(at, words));
    }

    private static JsonFault byExpectation(String text, int at, String jargon) {
        char found = at < text.length() ? text.charAt(at) : ' ';
        String before = text.substring(0, at).stripTrailing();
        boolean closes = found == '}' || found == ']';
        if (before.endsWith(",") && (closes || found == ',')) {
            return new JsonFault(before.length() - 1, "remove this comma, since no value follows it");
        } else if (before.endsWith(":") && (closes || found == ',')) {
            return new JsonFault(at, "a value is missing; write \"\" for one that is not known yet");
        } else if (jargon.contains("close marker")) {
            return new JsonFault(at, "this " + found + " closes nothing that is open");
        } else if (jargon.contains("colon")) {
            return new JsonFault(at, "expected a colon after the key");
        } else if (jargon.contains("comma")) {
            boolean inValue = before.length() == at && found != '"' && found != ';' && !before.endsWith("\"");
            return inValue
                    ? new JsonFault(at, "put this value in double quotes")
                    : new JsonFault(before.length(), "a comma is missing here, or a quote before it");
        } else if (jargon.contains("double-quote")) {
            return new JsonFault(at, "expected a key in double quotes");
        }
        return new JsonFault(at, "this does not belong here; the file should look like {\"key\": \"value\"}");
    }

    private InputException.Place placeIn(String text) {
        int start = Math.max(text.lastIndexOf('\n', at - 1), text.lastIndexOf('\r', at - 1)) + 1;
        int line = (int) text.substring(0, start).lines().count() + 1;
        return new InputException.Place(
                line, at - start + 1, text.substring(start).lines().findFirst().orElse(""));
    }
}
