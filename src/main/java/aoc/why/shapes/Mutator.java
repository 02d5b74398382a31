package aoc.why.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.stream.Stream;

/** Makes random variations of small inputs, out of their own parts and those of the real input. */
public final class Mutator {
    private static final int MOST_LINES = 15;
    private static final int LONGEST_PIECE = 40;

    private final Habits habits;
    private final List<List<String>> realBlocks;
    private final Random random;

    /** The same {@code random} gives the same variations. */
    public Mutator(Habits habits, String real, Random random) {
        this.habits = habits;
        this.realBlocks = Text.blocks(real);
        this.random = random;
    }

    /** A few lines, or a crop, of each section of the real input. */
    public String excerpt() {
        List<List<String>> blocks = new ArrayList<>();
        if (!habits.hasSections()) {
            int from = random.nextInt(realBlocks.size());
            return Text.joinBlocks(realBlocks.subList(from, Math.min(realBlocks.size(), from + 1 + random.nextInt(4))));
        }
        for (int b = 0; b < realBlocks.size(); b++) {
            blocks.add(excerpt(realBlocks.get(b), b));
        }
        return Text.joinBlocks(blocks);
    }

    /** One change to a text that has the usual sections. The result may well break a habit. */
    public String vary(String text, Strictness strictness) {
        List<List<String>> blocks = Text.blocks(text);
        int index = random.nextInt(blocks.size());
        int other = habits.hasSections() ? index : random.nextInt(realBlocks.size());
        List<String> block = blocks.get(index);
        if (other >= realBlocks.size()
                || block.isEmpty()
                || realBlocks.get(other).isEmpty()) {
            return text;
        }
        List<String> real = realBlocks.get(other);
        if (habits.isPicture(index) && Board.isRectangle(block)) {
            return Text.withBlock(
                    blocks, index, random.nextInt(8) == 0 ? excerpt(real, index) : redraw(new Board(block), real));
        }
        Forms forms = habits.formsOf(index);
        int at = random.nextInt(block.size());
        String line = block.get(at);
        switch (random.nextInt(14)) {
            case 0 -> block.set(at, lineLike(line, real, forms));
            case 1 -> block.add(at + random.nextInt(2), pick(random.nextBoolean() ? real : block));
            case 2 -> Collections.swap(block, at, random.nextInt(block.size()));
            case 3 -> block.remove(at);
            case 4 -> blocks.add(index, random.nextBoolean() ? real : block);
            case 5 -> block.set(at, splice(line, random.nextBoolean() ? line : pick(real)));
            case 6 -> block.replaceAll(each -> withNumbersOf(lineLike(each, real, forms), each));
            case 7 -> block.set(at, withNumbersOf(lineLike(line, random.nextBoolean() ? real : block, forms), line));
            case 12, 13 -> block.set(at, swapValues(line, forms));
            case 8, 10 -> {
                return rename(text, pick(real), forms);
            }
            case 9 -> {
                if (strictness == Strictness.STRUCTURE) {
                    return enlarge(text);
                }
                block.replaceAll(each -> changeNumber(each, forms, strictness));
            }
            default -> block.set(at, changeNumber(line, forms, strictness));
        }
        return Text.joinBlocks(blocks);
    }

    private List<String> excerpt(List<String> block, int index) {
        if (habits.isPicture(index)) {
            Board board = new Board(block);
            int side = 4 + random.nextInt(MOST_LINES - 3);
            int width = Math.min(board.width(), board.width() == board.height() ? side : 4 + random.nextInt(20));
            int height = Math.min(board.height(), side);
            int left = random.nextInt(board.width() - width + 1);
            int top = random.nextInt(board.height() - height + 1);
            return board.crop(left, top, width, height).mendedLike(board).rows();
        }
        if (block.size() <= 2) {
            return block.stream().map(this::pieceOf).toList();
        }
        int count = 1 + random.nextInt(Math.min(block.size(), MOST_LINES));
        int from = random.nextBoolean() ? 0 : random.nextInt(block.size() - count + 1);
        return random.nextBoolean()
                ? block.subList(from, from + count)
                : random.ints(count, 0, block.size())
                        .distinct()
                        .sorted()
                        .mapToObj(block::get)
                        .toList();
    }

    private List<String> redraw(Board board, List<String> real) {
        StringBuilder cells = new StringBuilder(board.cells());
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int at = random.nextInt(cells.length());
            int other = random.nextInt(cells.length());
            char old = cells.charAt(at);
            if (random.nextBoolean()) {
                cells.setCharAt(at, cells.charAt(other));
                cells.setCharAt(other, old);
            } else {
                String row = pick(real);
                cells.setCharAt(at, row.charAt(random.nextInt(row.length())));
            }
        }
        return board.withCells(cells).rows();
    }

    private String lineLike(String line, List<String> lines, Forms forms) {
        String kind = forms.kindOf(line);
        return Stream.generate(() -> pick(lines))
                .limit(20)
                .filter(other -> forms.kindOf(other).equals(kind))
                .findFirst()
                .orElse(line);
    }

    private String withNumbersOf(String donor, String line) {
        Iterator<Token> numbers = Token.allIn(donor, Token.Type.NUMBER).iterator();
        return Token.replace(
                line, Token.allIn(line, Token.Type.NUMBER), old -> (numbers.hasNext() ? numbers.next() : old).text());
    }

    /** To a neighbour, to another number of the line, which makes a tie, or to somewhere in its column's range. */
    private String changeNumber(String line, Forms forms, Strictness strictness) {
        List<Token> numbers = Token.allIn(line, Token.Type.NUMBER);
        if (numbers.isEmpty()) {
            return splice(line, line);
        }
        int index = random.nextInt(numbers.size());
        long old = numbers.get(index).value();
        LongSummaryStatistics range = forms.rangesIn(line).get(index);
        long least = range.getCount() == 0 ? old : range.getMin();
        long most = range.getCount() == 0 ? old : range.getMax();
        long value = switch (random.nextInt(6)) {
            case 0 -> old + random.nextInt(7) - 3;
            case 1 -> pick(numbers).value();
            case 2 -> random.nextBoolean() ? least : most;
            case 3 -> strictness == Strictness.ALL ? -old : old * (2 + random.nextInt(9));
            case 4 -> least + (long) Math.pow(most - least + 1.0, random.nextDouble());
            default -> least + (long) ((most - least + 1.0) * random.nextDouble());
        };
        return Token.replace(line, List.of(numbers.get(index)), number -> Long.toString(value));
    }

    /** Two numbers, or two names, change places. Most often they are neighbours, as operands are. */
    private String swapValues(String line, Forms forms) {
        List<Token> values = Token.valuesIn(line).stream()
                .filter(value -> !forms.isKeyword(value.text()))
                .toList();
        if (values.size() < 2) {
            return splice(line, line);
        }
        int index = 1 + random.nextInt(values.size() - 1);
        Token second = values.get(index);
        Token first = values.get(random.nextInt(4) > 0 ? index - 1 : random.nextInt(index));
        return Token.replace(line, List.of(first, second), value -> (value == first ? second : first).text());
    }

    /** A few large numbers can overflow as the real input's many do. */
    private String enlarge(String text) {
        long factor = (long) Math.pow(10, 1 + random.nextInt(4));
        List<Token> numbers = Token.allIn(text, Token.Type.NUMBER);
        int stride = 1 + random.nextInt(4);
        return NumberCuts.resize(
                text, NumberCuts.everyNth(numbers, random.nextInt(stride), stride), size -> size * factor);
    }

    /** A word becomes one of the real input's, or another of its own, at one place or at all. */
    private String rename(String text, String realLine, Forms forms) {
        boolean keywords = random.nextInt(4) == 0;
        List<Token> words = Token.allIn(text, Token.Type.WORD).stream()
                .filter(word -> forms.isKeyword(word.text()) == keywords)
                .toList();
        List<Token> donors = random.nextBoolean() ? words : Token.allIn(realLine, Token.Type.WORD);
        if (words.isEmpty() || donors.isEmpty()) {
            return text;
        }
        Token old = pick(words);
        String name = pieceOf(pick(donors).text());
        boolean everywhere = random.nextBoolean();
        return Token.replace(
                text,
                words,
                word -> (everywhere ? word.text().equals(old.text()) : word.equals(old)) ? name : word.text());
    }

    /** Puts a piece of the donor into the line, beside or over what is there. */
    private String splice(String line, String donor) {
        int from = random.nextInt(donor.length());
        int length = 1 + random.nextInt(Math.min(donor.length() - from, random.nextBoolean() ? 2 : LONGEST_PIECE));
        int at = random.nextInt(line.length() + 1);
        return new Span(at, at + (random.nextBoolean() ? length : 0))
                .replaceIn(line, donor.substring(from, from + length));
    }

    /** A short line whole, or some items or characters of a long one. */
    private String pieceOf(String line) {
        if (line.length() <= 2 * LONGEST_PIECE) {
            return line;
        }
        List<Token> items = Token.valuesIn(line);
        if (items.size() > LONGEST_PIECE && (line.contains(",") || line.contains(" "))) {
            int first = random.nextInt(items.size() - LONGEST_PIECE);
            return line.substring(
                    items.get(first).start(),
                    items.get(first + random.nextInt(LONGEST_PIECE)).end());
        }
        int from = random.nextInt(line.length() - 2 * LONGEST_PIECE);
        return line.substring(from, from + 1 + random.nextInt(2 * LONGEST_PIECE));
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
