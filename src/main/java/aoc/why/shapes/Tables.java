package aoc.why.shapes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The ways in which an input is complete, so that a day may look anything up in it without a check. */
final class Tables {
    private static final int MOST_COLUMNS = 12;
    private static final int MOST_LINES = 3000;

    private Tables() {}

    static Set<String> traitsOf(List<List<String>> blocks) {
        Set<String> traits = new HashSet<>();
        List<String> last = blocks.get(blocks.size() - 1);
        traits.addAll(pairedColumns(blocks.get(0)));
        if (blocks.size() == 2 && numbersIn(blocks.get(0)).containsAll(numbersIn(last))) {
            traits.add("the first block has every number");
        }
        if (hasEveryKey(blocks, last)) {
            traits.add("every two letters have a rule");
        }
        return traits;
    }

    /** Two columns in which every name meets every other, as in a table of distances. */
    private static Set<String> pairedColumns(List<String> block) {
        Set<String> traits = new HashSet<>();
        if (block.size() > MOST_LINES) {
            return traits;
        }
        List<List<Token>> rows = block.stream().map(Token::valuesIn).toList();
        int width = rows.stream().mapToInt(List::size).min().orElse(0);
        // The first column is one of the two in all such tables.
        for (int column = 1; column < width && width <= MOST_COLUMNS; column++) {
            Set<String> names = new HashSet<>();
            Set<Set<String>> pairs = new HashSet<>();
            for (List<Token> row : rows) {
                Set<String> pair =
                        new HashSet<>(List.of(row.get(0).text(), row.get(column).text()));
                names.addAll(pair);
                if (pair.size() == 2) {
                    pairs.add(pair);
                }
            }
            if (2L * pairs.size() == names.size() * (names.size() - 1L)) {
                traits.add("all pairs with column " + column);
            }
        }
        return traits;
    }

    private static boolean hasEveryKey(List<List<String>> blocks, List<String> rules) {
        if (!rules.stream().allMatch(rule -> rule.indexOf(' ') == 2)) {
            return false;
        }
        long letters = Text.joinBlocks(blocks)
                .chars()
                .filter(Character::isLetter)
                .distinct()
                .count();
        return rules.stream().map(rule -> rule.substring(0, 2)).distinct().count() == letters * letters;
    }

    private static Set<String> numbersIn(List<String> block) {
        return Token.allIn(Text.join(block), Token.Type.NUMBER).stream()
                .map(Token::text)
                .collect(Collectors.toSet());
    }
}
