package aoc.run.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a Java source declares, as far as can be told without compiling it. */
final class SourceOutline {
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([^;{]+);");
    private static final Pattern TYPE_OR_MAIN = Pattern.compile(
            "[{}]|\\b(?:class|record|enum|interface)\\s+(\\p{javaJavaIdentifierPart}+)|\\bvoid\\s+main\\s*\\(([^)]*)");

    /**
     * A method named main.
     *
     * @param owner the simple name of its class; empty in a compact source, which declares none
     * @param isClassic whether it is static and takes arguments, so that any JDK starts it
     */
    record MainMethod(String owner, boolean isClassic) {}

    private final String code;

    SourceOutline(String text) {
        code = withoutCommentsAndLiterals(text);
    }

    /** Empty for the unnamed package. */
    String packageName() {
        Matcher line = PACKAGE.matcher(code);
        return line.find() ? line.group(1).replaceAll("\\s", "") : "";
    }

    /** The type that the compiler expects the file to be named after. */
    Optional<String> publicType() {
        int depth = 0;
        for (Matcher token = TYPE_OR_MAIN.matcher(code); token.find(); ) {
            depth += depthChange(token);
            if (depth == 0 && token.group(1) != null && modifiersOf(token).contains("public")) {
                return Optional.of(token.group(1));
            }
        }
        return Optional.empty();
    }

    List<String> topLevelTypes() {
        List<String> types = new ArrayList<>();
        int depth = 0;
        for (Matcher token = TYPE_OR_MAIN.matcher(code); token.find(); ) {
            depth += depthChange(token);
            if (depth == 0 && token.group(1) != null) {
                types.add(token.group(1));
            }
        }
        return types;
    }

    /** Whether it uses this simple name of a type, and neither declares it nor imports it by name. */
    boolean needs(String type) {
        return Pattern.compile("(?<![.\\w])" + type + "\\b").matcher(code).find()
                && !Pattern.compile("\\b(?:(?:class|record|enum|interface)\\s+|import\\s[^;]*\\.)" + type + "\\b")
                        .matcher(code)
                        .find();
    }

    /** The main method of the top-level class of this name, else the first of any top-level class. */
    Optional<MainMethod> main(String preferred) {
        MainMethod best = null;
        String type = "";
        int depth = 0;
        for (Matcher token = TYPE_OR_MAIN.matcher(code); token.find(); ) {
            depth += depthChange(token);
            if (token.group(1) != null && depth == 0) {
                type = token.group(1);
            } else if (token.group(2) != null && depth == 0) {
                return Optional.of(new MainMethod("", false));
            } else if (token.group(2) != null && depth == 1) {
                String modifiers = modifiersOf(token);
                boolean isClassic =
                        modifiers.contains("static") && token.group(2).contains("String");
                if (best == null || type.equals(preferred) && (isClassic || !best.owner.equals(preferred))) {
                    best = new MainMethod(type, isClassic);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static int depthChange(Matcher token) {
        return switch (token.group()) {
            case "{" -> 1;
            case "}" -> -1;
            default -> 0;
        };
    }

    private String modifiersOf(Matcher token) {
        int from = token.start();
        while (from > 0 && "{};".indexOf(code.charAt(from - 1)) < 0) {
            from--;
        }
        return code.substring(from, token.start());
    }

    private static String withoutCommentsAndLiterals(String text) {
        StringBuilder code = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                String close = text.charAt(at + 1) == '/' ? "\n" : "*/";
                int end = text.indexOf(close, at + 2);
                at = end < 0 ? text.length() : end + close.length();
                code.append(' ');
            } else if (c == '"' || c == '\'') {
                String quote = text.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(c);
                at += quote.length();
                while (at < text.length() && !text.startsWith(quote, at)) {
                    at += text.charAt(at) == '\\' ? 2 : 1;
                }
                at += quote.length();
            } else {
                code.append(c);
                at++;
            }
        }
        return code.toString();
    }
}
