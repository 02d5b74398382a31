package aoc.store.io;

import aoc.api.InputException;
import aoc.store.FileException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Optional;

/**
 * Walks the fields of a JSON file that a person may have edited, and reports faults by line and column. It uses the
 * streaming parser alone, which starts several times faster than a mapper.
 */
public final class JsonFields {
    private final JsonParser parser;
    private final String name;
    private final String text;

    /** Reads one field's value, or leaves it to be skipped. */
    public interface Visitor {
        void field(String key, JsonFields value) throws IOException;
    }

    /** Reads one element of an array. */
    public interface Element {
        void read(JsonFields value) throws IOException;
    }

    private JsonFields(JsonParser parser, String name, String text) {
        this.parser = parser;
        this.name = name;
        this.text = text;
    }

    /** Visits each field of the file's one object. A blank file has none. */
    public static void read(String text, String name, Visitor visitor) {
        try (JsonParser parser = new JsonFactory().createParser(text.toCharArray())) {
            JsonFields file = new JsonFields(parser, name, text);
            try {
                if (parser.nextToken() != null) {
                    file.object(visitor);
                }
                if (parser.nextToken() != null) {
                    throw file.error("expected the end of the file");
                }
            } catch (JsonProcessingException e) {
                JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw JsonFault.of(name, text, (int) at.getCharOffset(), e);
            }
        } catch (IOException e) {
            throw new FileException(name, "read", e);
        }
    }

    public void object(Visitor visitor) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw error("expected a JSON object, such as {\"key\": \"value\"}");
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                visitor.field(key, this);
                parser.skipChildren();
            }
        }
    }

    public void array(Element element) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw error("expected a JSON array");
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            element.read(this);
        }
    }

    /** A string, number or boolean as it is written. */
    public String scalar() throws IOException {
        if (!parser.currentToken().isScalarValue()) {
            throw error("expected a string or a number");
        }
        return parser.getText();
    }

    /** The kind of the value, or for an object or array its first token. */
    public JsonToken token() {
        return parser.currentToken();
    }

    public boolean truth() throws IOException {
        if (!parser.currentToken().isBoolean()) {
            throw error("expected true or false");
        }
        return parser.getBooleanValue();
    }

    /** As {@link #scalar}; a blank is a value that has yet to be filled in. */
    public Optional<String> filledIn() throws IOException {
        String value = Invisible.removed(scalar());
        return value.isBlank() ? Optional.empty() : Optional.of(value);
    }

    public FileException error(String message) {
        JsonLocation at = parser.currentTokenLocation();
        int line = Math.max(1, at.getLineNr());
        String shown = text.lines().skip(line - 1L).findFirst().orElse("");
        return new FileException(name, new InputException.Place(line, Math.max(1, at.getColumnNr()), shown), message);
    }
}
