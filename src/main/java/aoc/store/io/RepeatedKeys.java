package aoc.store.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads JSON in which a merge has left a key twice, to the same effect as the streaming reader of a case's notes. Lists and objects are
 * joined, the later lockout holds, and of other values the last.
 */
final class RepeatedKeys {
    private RepeatedKeys() {}

    /** The value that starts at the parser's token. */
    static JsonNode read(JsonParser parser) throws IOException {
        return read(parser, "");
    }

    private static JsonNode read(JsonParser parser, String key) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            fields(parser).forEach((name, values) -> values.forEach(value -> add(object, name, value)));
            return object;
        } else if (parser.currentToken() != JsonToken.START_ARRAY) {
            return parser.readValueAsTree();
        }
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (key.equals(MergeRules.GUESSES) && parser.currentToken() == JsonToken.START_OBJECT) {
                MergeRules.separateGuesses(fields(parser))
                        .forEach(guess -> array.addObject().setAll(guess));
            } else {
                array.add(read(parser));
            }
        }
        return array;
    }

    private static Map<String, List<JsonNode>> fields(JsonParser parser) throws IOException {
        Map<String, List<JsonNode>> fields = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            fields.computeIfAbsent(key, any -> new ArrayList<>()).add(read(parser, key));
        }
        return fields;
    }

    private static void add(ObjectNode object, String key, JsonNode value) {
        JsonNode old = object.get(key);
        if (old instanceof ArrayNode list && value instanceof ArrayNode more) {
            list.addAll(more);
        } else if (old instanceof ObjectNode inner && value.isObject()) {
            value.properties().forEach(field -> add(inner, field.getKey(), field.getValue()));
        } else if (old == null || !value.isNull() && !(key.equals(MergeRules.LOCKED_UNTIL) && isLater(old, value))) {
            object.set(key, value);
        }
    }

    private static boolean isLater(JsonNode time, JsonNode other) {
        try {
            return Instant.parse(time.asText()).isAfter(Instant.parse(other.asText()));
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
