package aoc.store.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.ContentReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the usual settings or answers: one short object of whole numbers, booleans and strings without escapes. Starting
 * Jackson for these would take a tenth of a short command. Any other text, right or wrong, is left to Jackson.
 */
final class FlatJson implements JsonTokens {
    /** No value in a text this short can exceed one of Jackson's limits. */
    private static final int LONGEST = 1000;

    private record Token(JsonToken kind, String text, int start) {}

    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private int scanned;
    private int index = -1;

    private FlatJson(String source) {
        this.source = source;
    }

    static Optional<JsonTokens> of(String text) {
        FlatJson json = new FlatJson(text);
        return text.length() <= LONGEST && json.scanObject() ? Optional.of(json) : Optional.empty();
    }

    private boolean scanObject() {
        if (!scanWord("{", JsonToken.START_OBJECT)) {
            return false;
        }
        while (!scanWord("}", JsonToken.END_OBJECT)) {
            boolean separated = tokens.size() == 1 || skip(',');
            if (!(separated && scanString(JsonToken.FIELD_NAME) && skip(':') && scanValue())) {
                return false;
            }
        }
        skipBlanks();
        return scanned == source.length();
    }

    private boolean scanValue() {
        return scanString(JsonToken.VALUE_STRING)
                || scanWord("true", JsonToken.VALUE_TRUE)
                || scanWord("false", JsonToken.VALUE_FALSE)
                || scanNumber();
    }

    private boolean scanWord(String word, JsonToken kind) {
        skipBlanks();
        return source.startsWith(word, scanned) && take(kind, word, scanned + word.length());
    }

    private boolean scanString(JsonToken kind) {
        skipBlanks();
        if (charAt(scanned) != '"') {
            return false;
        }
        int end = scanned + 1;
        while (charAt(end) >= ' ' && charAt(end) != '"' && charAt(end) != '\\') {
            end++;
        }
        return charAt(end) == '"' && take(kind, source.substring(scanned + 1, end), end + 1);
    }

    private boolean scanNumber() {
        int end = scanned;
        while (charAt(end) >= '0' && charAt(end) <= '9') {
            end++;
        }
        return end > scanned
                && charAt(scanned) != '0'
                && take(JsonToken.VALUE_NUMBER_INT, source.substring(scanned, end), end);
    }

    private boolean take(JsonToken kind, String text, int end) {
        tokens.add(new Token(kind, text, scanned));
        scanned = end;
        return true;
    }

    private boolean skip(char mark) {
        skipBlanks();
        return charAt(scanned++) == mark;
    }

    private void skipBlanks() {
        while (" \t\r\n".indexOf(charAt(scanned)) >= 0) {
            scanned++;
        }
    }

    private char charAt(int at) {
        return at < source.length() ? source.charAt(at) : '\0';
    }

    @Override
    public JsonToken next() {
        index++;
        return current();
    }

    @Override
    public JsonToken current() {
        return index < tokens.size() ? tokens.get(index).kind() : null;
    }

    @Override
    public String text() {
        return tokens.get(index).text();
    }

    @Override
    public void skipChildren() {
        // No value has any.
    }

    @Override
    public JsonLocation location() {
        int start = tokens.get(index).start();
        List<String> lines = source.substring(0, start + 1).lines().toList();
        int column = lines.get(lines.size() - 1).length();
        return new JsonLocation(ContentReference.unknown(), start, lines.size(), column);
    }
}
