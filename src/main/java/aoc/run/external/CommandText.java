package aoc.run.external;

import aoc.store.Puzzle;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A command as a user would type it at a POSIX shell. One that is only words and quotes starts directly; any other goes
 * to {@code sh}. Either way the input's path is put in after the words are told apart, so it is never read as syntax.
 */
final class CommandText {
    private static final String INPUT = "{input}";
    private static final String OPERATORS = "|&;<>()\n";
    private static final String EXPANSIONS = "$`*?[~#";
    private static final String VARIABLE = "AOC_INPUT";
    private static final char NO_QUOTE = 0;
    private static final boolean BACKSLASH_ESCAPES = File.separatorChar == '/';

    private final List<DayPattern> words = new ArrayList<>();
    private final StringBuilder script = new StringBuilder();
    private boolean needsShell;
    private char quote = NO_QUOTE;
    /** Null between words. */
    private StringBuilder word;

    /** @throws IllegalArgumentException with a message for the user, if the text is no command */
    CommandText(String text) {
        for (int at = 0; at < text.length(); ) {
            at += read(text, at);
        }
        endWord();
        if (quote != NO_QUOTE) {
            throw new IllegalArgumentException("the command has a " + quote + " that is never closed: " + text);
        } else if (words.isEmpty()) {
            throw new IllegalArgumentException("the command is empty");
        }
        needsShell |= words.get(0).text().matches("(?s)\\w+=.*|exec|exit");
    }

    /** Gives the number of characters that it took. */
    private int read(String text, int at) {
        char c = text.charAt(at);
        if (text.startsWith(INPUT, at)) {
            // A shell's quotes are closed around the variable, and opened again.
            String around = quote == NO_QUOTE ? "" : String.valueOf(quote);
            script.append(around + "\"${" + VARIABLE + "}\"" + around);
            word().append(INPUT);
            return INPUT.length();
        } else if (c == '\\' && at + 1 < text.length() && isEscaped(text.charAt(at + 1))) {
            script.append(text, at, at + 2);
            word().append(text.charAt(at + 1));
            return 2;
        }
        script.append(c);
        if (quote == NO_QUOTE ? c == '"' || c == '\'' : c == quote) {
            quote = quote == NO_QUOTE ? c : NO_QUOTE;
            word();
        } else if (quote != NO_QUOTE) {
            needsShell |= quote == '"' && (c == '$' || c == '`');
            word().append(c);
        } else if (Character.isWhitespace(c) || OPERATORS.indexOf(c) >= 0) {
            needsShell |= OPERATORS.indexOf(c) >= 0;
            endWord();
        } else {
            needsShell |= EXPANSIONS.indexOf(c) >= 0;
            word().append(c);
        }
        return 1;
    }

    private boolean isEscaped(char next) {
        return BACKSLASH_ESCAPES && (quote == NO_QUOTE || quote == '"' && "\"\\$`".indexOf(next) >= 0);
    }

    private StringBuilder word() {
        word = word == null ? new StringBuilder() : word;
        return word;
    }

    private void endWord() {
        if (word != null) {
            words.add(new DayPattern(word.toString()));
            word = null;
        }
    }

    /** Without their quotes, and without a shell's operators. */
    List<DayPattern> words() {
        return words;
    }

    /** Whether the command seems to write this file, as a compiler's {@code -o} or a shell's {@code >} does. */
    boolean writes(DayPattern file) {
        String name = Pattern.quote(file.text().replaceFirst("^\\./", ""));
        return Pattern.compile("(>|\\s-o|\\btee)\\s*['\"]?(\\./)?" + name + "(['\"\\s;&|)]|$)")
                .matcher(script)
                .find();
    }

    Launch launch(Puzzle puzzle, Path input, Path folder) {
        if (needsShell) {
            String filled = new DayPattern(script.toString()).fill(puzzle);
            return new Launch(List.of("sh", "-c", filled), folder, Map.of(VARIABLE, input.toString()));
        }
        return new Launch(words.stream().map(each -> each.fill(puzzle, input)).toList(), folder, Map.of());
    }
}
