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
    private final JsonTokens tokens;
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

    private JsonFields(JsonTokens tokens, String name, String text) {
        this.tokens = tokens;
        this.name = name;
        this.text = text;
    }

    /** Visits each field of the file's one object. A blank file has none. */
    public static void read(String text, String name, Visitor visitor) {
        try {
            Optional<JsonTokens> flat = FlatJson.of(text);
            if (flat.isPresent()) {
                new JsonFields(flat.get(), name, text).file(visitor);
            } else {
                parse(text, name, visitor);
            }
        } catch (IOException e) {
            throw new FileException(name, "read", e);
        }
    }

    private static void parse(String text, String name, Visitor visitor) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(text.toCharArray())) {
            try {
                new JsonFields(new JsonTokens.Parsed(parser), name, text).file(visitor);
            } catch (JsonProcessingException e) {
                JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw JsonFault.of(name, text, (int) at.getCharOffset(), e);
            }
        }
    }

    private void file(Visitor visitor) throws IOException {
        if (tokens.next() != null) {
            object(visitor);
        }
        if (tokens.next() != null) {
            throw error("expected the end of the file");
        }
    }

    public void object(Visitor visitor) throws IOException {
        if (tokens.current() != JsonToken.START_OBJECT) {
            throw error("expected a JSON object, such as {\"key\": \"value\"}");
        }
        while (tokens.next() == JsonToken.FIELD_NAME) {
            String key = tokens.text();
            if (tokens.next() != JsonToken.VALUE_NULL) {
                visitor.field(key, this);
                tokens.skipChildren();
            }
        }
    }

    public void array(Element element) throws IOException {
        if (tokens.current() != JsonToken.START_ARRAY) {
            throw error("expected a JSON array");
        }
        while (tokens.next() != JsonToken.END_ARRAY) {
            element.read(this);
        }
    }

    /** A string, number or boolean as it is written. */
    public String scalar() throws IOException {
        if (!tokens.current().isScalarValue()) {
            throw error("expected a string or a number");
        }
        return tokens.text();
    }

    /** The kind of the value, or for an object or array its first token. */
    public JsonToken token() {
        return tokens.current();
    }

    public boolean truth() throws IOException {
        if (!tokens.current().isBoolean()) {
            throw error("expected true or false");
        }
        return tokens.current() == JsonToken.VALUE_TRUE;
    }

    /** As {@link #scalar}; a blank is a value that has yet to be filled in. */
    public Optional<String> filledIn() throws IOException {
        String value = Invisible.removed(scalar());
        return value.isBlank() ? Optional.empty() : Optional.of(value);
    }

    public FileException error(String message) {
        JsonLocation at = tokens.location();
        int line = Math.max(1, at.getLineNr());
        String shown = text.lines().skip(line - 1L).findFirst().orElse("");
        return new FileException(name, new InputException.Place(line, Math.max(1, at.getColumnNr()), shown), message);
    }
}
