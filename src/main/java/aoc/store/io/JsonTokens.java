package aoc.store.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;

/** A JSON text, one token at a time. */
interface JsonTokens {
    /** Moves on to the next token, which is null at the end. */
    JsonToken next() throws IOException;

    JsonToken current();

    /** The current key or value, without its quotes. */
    String text() throws IOException;

    /** Moves from the start of an object or array that is a field's value to its end. */
    void skipChildren() throws IOException;

    /** Where the current value starts. */
    JsonLocation location();

    /** The tokens of any text, as Jackson reads them. */
    record Parsed(JsonParser parser) implements JsonTokens {
        @Override
        public JsonToken next() throws IOException {
            return parser.nextToken();
        }

        @Override
        public JsonToken current() {
            return parser.currentToken();
        }

        @Override
        public String text() throws IOException {
            return parser.getText();
        }

        @Override
        public void skipChildren() throws IOException {
            parser.skipChildren();
        }

        @Override
        public JsonLocation location() {
            return parser.currentTokenLocation();
        }
    }
}
