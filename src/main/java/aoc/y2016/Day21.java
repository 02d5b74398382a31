package aoc.y2016;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Scrambles a password by swaps, rotations, reversals and moves, and then recovers one from its scrambled form.
 *
 * <p>Part 2 undoes the operations, last first. Only the rotation based on a letter has no plain inverse, so every
 * rotation is tried, and those that lead to the word are kept. With eight letters that is always just one; with fewer,
 * an answer that is not unique is refused. O(operations x letters^2).
 *
 * <p>The params {@code password} and {@code scrambled} are the parts' words: the first letters of the alphabet in any
 * order, eight at most.
 */
@Title("Scrambled Letters and Hash")
public final class Day21 implements Solution<Day21.Scrambler> {
    private static final String ALPHABET = "abcdefgh";
    private static final int EXAMPLE_LETTERS = 5;
    private static final int EXTRA_STEP_FROM = 4;

    /** The operations, named by the words that they start with. */
    public enum Kind {
        SWAP_POSITION,
        SWAP_LETTER,
        ROTATE_LEFT,
        ROTATE_RIGHT,
        ROTATE_BASED,
        REVERSE_POSITIONS,
        MOVE_POSITION
    }

    /** An operation on positions, or on letters counted from 0. A plain rotation has its steps in {@code x}. */
    public record Operation(Kind kind, int x, int y) {
        private int lettersNeeded() {
            return kind == Kind.ROTATE_LEFT || kind == Kind.ROTATE_RIGHT ? 1 : Math.max(x, y) + 1;
        }

        private String apply(String word) {
            return switch (kind) {
                case SWAP_POSITION -> swap(word, word.charAt(x), word.charAt(y));
                case SWAP_LETTER -> swap(word, ALPHABET.charAt(x), ALPHABET.charAt(y));
                case ROTATE_LEFT -> rotateRight(word, -x);
                case ROTATE_RIGHT -> rotateRight(word, x);
                case ROTATE_BASED -> {
                    int index = word.indexOf(ALPHABET.charAt(x));
                    yield rotateRight(word, index + (index >= EXTRA_STEP_FROM ? 2 : 1));
                }
                case REVERSE_POSITIONS ->
                    word.substring(0, x)
                            + new StringBuilder(word.substring(x, y + 1)).reverse()
                            + word.substring(y + 1);
                case MOVE_POSITION ->
                    new StringBuilder(word)
                            .deleteCharAt(x)
                            .insert(y, word.charAt(x))
                            .toString();
            };
        }

        /** All words that this operation turns into the given one. */
        private List<String> undo(String word) {
            return switch (kind) {
                case SWAP_POSITION, SWAP_LETTER, REVERSE_POSITIONS -> List.of(apply(word));
                case ROTATE_LEFT, ROTATE_RIGHT -> List.of(new Operation(kind, -x, y).apply(word));
                case MOVE_POSITION -> List.of(new Operation(kind, y, x).apply(word));
                case ROTATE_BASED ->
                    IntStream.range(0, word.length())
                            .mapToObj(steps -> rotateRight(word, steps))
                            .filter(before -> apply(before).equals(word))
                            .toList();
            };
        }
    }

    /** The operations, the word to scramble and the word to unscramble. */
    public record Scrambler(List<Operation> operations, String password, String scrambled) {}

    @Override
    public Scrambler parse(Input input) {
        List<Operation> operations = input.parseLines(Day21::operation);
        int letters =
                operations.stream().mapToInt(Operation::lettersNeeded).max().orElse(1);
        long kinds = operations.stream().map(Operation::kind).distinct().count();
        String usual = ALPHABET;
        if (letters == EXAMPLE_LETTERS && kinds >= Kind.values().length - 1 && !input.hasParam("password")) {
            usual = ALPHABET.substring(0, EXAMPLE_LETTERS);
            input.note("only five letters are used, so password is taken as abcde; set it with --param password=WORD");
        }
        return new Scrambler(
                operations, word(input, "password", usual, letters), word(input, "scrambled", "fbgdceah", letters));
    }

    private static Operation operation(Cursor line) {
        Kind kind = line.nextEnum(Kind.values());
        line.expect(' ');
        return switch (kind) {
            case SWAP_POSITION -> new Operation(kind, position(line), position(line.expect(" with position ")));
            case SWAP_LETTER ->
                new Operation(
                        kind,
                        line.nextOf(ALPHABET),
                        line.expect(" with letter ").nextOf(ALPHABET));
            case ROTATE_LEFT, ROTATE_RIGHT -> {
                int steps = line.nextInt(0, Integer.MAX_VALUE);
                line.nextChoice(" step", " steps");
                yield new Operation(kind, steps, 0);
            }
            case ROTATE_BASED ->
                new Operation(kind, line.expect("on position of letter ").nextOf(ALPHABET), 0);
            case REVERSE_POSITIONS -> {
                int first = position(line);
                yield new Operation(kind, first, line.expect(" through ").nextInt(first, ALPHABET.length() - 1));
            }
            case MOVE_POSITION -> new Operation(kind, position(line), position(line.expect(" to position ")));
        };
    }

    private static int position(Cursor line) {
        return line.nextInt(0, ALPHABET.length() - 1);
    }

    private static String word(Input input, String param, String usual, int leastLength) {
        String word = input.param(param, usual);
        char[] letters = word.toCharArray();
        Arrays.sort(letters);
        if (letters.length < leastLength || !ALPHABET.startsWith(new String(letters))) {
            throw new InputException(param + " must be the first " + leastLength + " to 8 letters, in any order");
        }
        return word;
    }

    @Override
    public String part1(Scrambler scrambler) {
        String word = scrambler.password;
        for (Operation operation : scrambler.operations) {
            word = operation.apply(word);
        }
        return word;
    }

    @Override
    public String part2(Scrambler scrambler) {
        List<String> words = List.of(scrambler.scrambled);
        for (int i = scrambler.operations.size() - 1; i >= 0; i--) {
            Operation operation = scrambler.operations.get(i);
            words = words.stream()
                    .flatMap(word -> operation.undo(word).stream())
                    .toList();
        }
        if (words.size() != 1) {
            throw InputException.noAnswer(words.size() + " passwords scramble to " + scrambler.scrambled);
        }
        return words.get(0);
    }

    private static String swap(String word, char one, char other) {
        char[] letters = word.toCharArray();
        letters[word.indexOf(one)] = other;
        letters[word.indexOf(other)] = one;
        return new String(letters);
    }

    private static String rotateRight(String word, int steps) {
        int cut = Math.floorMod(-steps, word.length());
        return word.substring(cut) + word.substring(0, cut);
    }
}
