package aoc.y2015;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds up the numbers in a JSON document, and then again without the objects that have the value "red".
 *
 * <p>A recursive descent reads the document as a tree, and each kind of value knows its own sum. O(characters).
 *
 * <p>The document is an array or an object, made of those, strings and whole numbers.
 */
@Title("JSAbacusFramework.io")
public final class Day12 implements Solution<Day12.Value> {
    private static final int DEEPEST = 500;

    /** A part of the document. */
    public sealed interface Value {
        /** The sum of the numbers in it. */
        long sum(boolean withRed);
    }

    private record Amount(int amount) implements Value {
        @Override
        public long sum(boolean withRed) {
            return amount;
        }
    }

    /** All that matters of a string is whether it is "red". */
    private enum Text implements Value {
        RED,
        OTHER;

        @Override
        public long sum(boolean withRed) {
            return 0;
        }
    }

    /** An array, or an object without its keys. Only an object can be red. */
    private record Group(List<Value> values, boolean red) implements Value {
        @Override
        public long sum(boolean withRed) {
            if (red && !withRed) {
                return 0;
            }
            long sum = 0;
            for (Value value : values) {
                sum += value.sum(withRed);
            }
            return sum;
        }
    }

    @Override
    public Value parse(Input input) {
        Cursor json = input.cursor().skipWhitespace();
        Value document = group(json, 1);
        json.endInput();
        return document;
    }

    private static Group group(Cursor json, int depth) {
        if (depth > DEEPEST) {
            throw json.error("too large: values may be nested at most " + DEEPEST + " deep");
        }
        boolean object = json.nextOf("{[") == 0;
        char close = object ? '}' : ']';
        List<Value> values = new ArrayList<>();
        while (!json.skipWhitespace().skip(close)) {
            if (!values.isEmpty()) {
                json.expect(',').skipWhitespace();
            }
            if (object) {
                text(json);
                json.skipWhitespace().expect(':').skipWhitespace();
            }
            values.add(
                    switch (json.peek()) {
                        case '{', '[' -> group(json, depth + 1);
                        case '"' -> text(json);
                        default -> new Amount(json.nextInt());
                    });
        }
        return new Group(values, object && values.contains(Text.RED));
    }

    private static Text text(Cursor json) {
        if (json.skip("\"red\"")) {
            return Text.RED;
        }
        json.expect('"');
        while (!json.skip('"')) {
            if (json.atLineEnd() || json.peek() == '\\') {
                throw json.expected("a closing quote, with no escape before it");
            }
            json.next();
        }
        return Text.OTHER;
    }

    @Override
    public Long part1(Value document) {
        return document.sum(true);
    }

    @Override
    public Long part2(Value document) {
        return document.sum(false);
    }
}
