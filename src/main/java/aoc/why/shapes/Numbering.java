package aoc.why.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Ids that count up, as in "Crate 1", "Crate 2", or bare at the start of each line. After a cut they are counted afresh, wherever they are used. */
record Numbering(Pattern definition, Pattern mention, int first) {
    private static final Pattern FIRST_ID = Pattern.compile("[- ]*([A-Za-z]+|#|(?=0 ))[ #]*([01])\\b");

    static Optional<Numbering> of(String text) {
        Matcher start = FIRST_ID.matcher(text);
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        String label = start.group(1).isEmpty() ? "\\b" : start.group(1) + "[ #]*";
        String id = "(" + label + ")(\\d{1,9})";
        Numbering numbering = new Numbering(
                Pattern.compile("(?m)^[- ]*" + id), Pattern.compile("(?i)" + id), Integer.parseInt(start.group(2)));
        boolean counts = numbering.definition.matcher(text).results().count() > 1;
        return Optional.of(numbering).filter(n -> counts && n.renumber(text).equals(text));
    }

    boolean refersToItself(String text) {
        Set<Integer> defining =
                definition.matcher(text).results().map(MatchResult::end).collect(Collectors.toSet());
        String under = "";
        for (MatchResult found : mention.matcher(text).results().toList()) {
            if (defining.contains(found.end())) {
                under = found.group(2);
            } else if (found.group(2).equals(under)) {
                return true;
            }
        }
        return false;
    }

    /** A use of an id that is gone passes to another, though never to the one that it stands under. */
    String renumber(String text) {
        List<MatchResult> definitions = definition.matcher(text).results().toList();
        List<String> ids = definitions.stream().map(found -> found.group(2)).toList();
        if (ids.isEmpty()) {
            return text;
        }
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            places.putIfAbsent(ids.get(i), i);
        }
        StringBuilder result = new StringBuilder();
        Matcher found = mention.matcher(text);
        int under = -1;
        while (found.find()) {
            int index;
            if (under + 1 < ids.size() && definitions.get(under + 1).end() == found.end()) {
                index = ++under;
            } else {
                index = places.getOrDefault(found.group(2), -1);
                if (index < 0) {
                    index = (under + 1 + Integer.parseInt(found.group(2)) % Math.max(1, ids.size() - 1)) % ids.size();
                }
            }
            found.appendReplacement(result, "$1" + (first + index));
        }
        return found.appendTail(result).toString();
    }
}
