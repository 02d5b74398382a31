package aoc.why.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A number, a word, a run of blanks or one other character, and where it starts. */
record Token(Type type, String text, int start) {
    private static final int MOST_DIGITS = 18;

    enum Type {
        NUMBER,
        /** Letters, or digits that are too many for a number or start with a zero. */
        WORD,
        BLANKS,
        MARK
    }

    static List<Token> allIn(String text) {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            Token token = at(text, at);
            tokens.add(token);
            at = token.end();
        }
        return tokens;
    }

    static List<Token> allIn(String text, Type type) {
        return allIn(text).stream().filter(token -> token.type == type).toList();
    }

    /** The numbers and words. */
    static List<Token> valuesIn(String text) {
        return allIn(text).stream()
                .filter(token -> token.type == Type.NUMBER || token.type == Type.WORD)
                .toList();
    }

    /** Rewrites the given tokens of a text, which must be in order. */
    static String replace(String text, List<Token> tokens, Function<Token, String> replacement) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        for (Token token : tokens) {
            result.append(text, at, token.start).append(replacement.apply(token));
            at = token.end();
        }
        return result.append(text, at, text.length()).toString();
    }

    int end() {
        return start + text.length();
    }

    long value() {
        return Long.parseLong(text);
    }

    private static Token at(String text, int start) {
        boolean minus = text.charAt(start) == '-'
                && start + 1 < text.length()
                && typeOf(text.charAt(start + 1)) == Type.NUMBER
                && (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1)));
        int first = minus ? start + 1 : start;
        Type type = typeOf(text.charAt(first));
        int end = first + 1;
        while (type != Type.MARK && end < text.length() && typeOf(text.charAt(end)) == type) {
            end++;
        }
        if (type == Type.NUMBER && (end - first > MOST_DIGITS || (end - first > 1 && text.charAt(first) == '0'))) {
            type = Type.WORD;
        }
        return new Token(type, text.substring(start, end), start);
    }

    private static Type typeOf(char c) {
        if (c >= '0' && c <= '9') {
            return Type.NUMBER;
        }
        if (c == ' ' || c == '\t') {
            return Type.BLANKS;
        }
        return Character.isLetter(c) ? Type.WORD : Type.MARK;
    }
}
