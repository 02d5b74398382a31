package aoc.why.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Cuts in blocks whose lines are equally long: crops, rows, columns and cells. */
final class GridCuts {
    private static final Span NOTHING = new Span(0, 0);
    private static final int MOST_CELLS_TO_BLANK = 900;
    private static final int MOST_CROPS_ACROSS = 6;
    /** A grid with more rows than this is worth laying on its side. */
    private static final int TALL = 12;

    private GridCuts() {}

    static List<Supplier<String>> smaller(String text, int parts) {
        return inEachBoard(text, parts, board -> {
            List<Supplier<Board>> cuts = new ArrayList<>();
            if (Board.isPicture(board.rows())) {
                addCrops(cuts, board, parts);
                addCrosses(cuts, board, parts);
                if (parts > board.height() && board.height() > Math.max(board.width(), TALL)) {
                    cuts.add(board::transposed);
                }
            }
            for (Span columns : Span.pieces(board.width(), parts)) {
                cuts.add(() -> board.without(NOTHING, columns));
            }
            return cuts;
        });
    }

    /** Turns cells into background, which leaves only those that matter and lets more rows go. */
    static List<Supplier<String>> blanked(String text, int parts) {
        return inEachBoard(text, parts, board -> {
            List<Supplier<Board>> cuts = new ArrayList<>();
            String cells = board.cells();
            if (cells.length() > MOST_CELLS_TO_BLANK || parts < board.height() || !Board.isPicture(board.rows())) {
                return cuts;
            }
            char background = board.background();
            int[] drawn = IntStream.range(0, cells.length())
                    .filter(i -> cells.charAt(i) != background)
                    .toArray();
            for (Span span : Span.pieces(drawn.length, Math.max(1, Math.min(parts, drawn.length)))) {
                cuts.add(() -> {
                    StringBuilder blanked = new StringBuilder(cells);
                    Arrays.stream(drawn, span.from(), span.to()).forEach(i -> blanked.setCharAt(i, background));
                    return board.withCells(blanked);
                });
            }
            return cuts;
        });
    }

    private static void addCrops(List<Supplier<Board>> cuts, Board board, int parts) {
        int across = Math.min(parts, MOST_CROPS_ACROSS);
        for (int divisor : new int[] {8, 4, 2}) {
            int width = sideLike(board.width(), divisor);
            int height = sideLike(board.height(), divisor);
            for (int i = 0; i < across * across; i++) {
                int left = (board.width() - width) * (i % across) / (across - 1);
                int top = (board.height() - height) * (i / across) / (across - 1);
                cuts.add(() -> board.crop(left, top, width, height).mendedLike(board));
            }
        }
    }

    /** A fraction of a side, odd if the side is odd. */
    private static int sideLike(int side, int divisor) {
        return Math.min(side, Math.max(4, side / divisor) | (side & 1));
    }

    /** As many rows as columns go, so that a square stays one. */
    private static void addCrosses(List<Supplier<Board>> cuts, Board board, int parts) {
        int side = Math.min(board.width(), board.height());
        List<Span> spans = Span.pieces(side, parts).stream()
                .filter(span -> side - span.length() >= Board.LEAST_SIDE)
                .toList();
        for (Span rows : spans) {
            for (Span columns : spans) {
                boolean mirrored = rows.equals(columns) || rows.from() == side - columns.to();
                if (rows.length() == columns.length() && (mirrored || (side <= 20 && rows.length() <= 2))) {
                    cuts.add(() -> board.without(rows, columns).mendedLike(board));
                }
            }
        }
    }

    private static List<Supplier<String>> inEachBoard(
            String text, int parts, Function<Board, List<Supplier<Board>>> cutsOf) {
        List<List<String>> blocks = Text.blocks(text);
        List<Supplier<String>> cuts = new ArrayList<>();
        for (int b = 0; b < blocks.size() && blocks.size() <= parts; b++) {
            int index = b;
            if (blocks.get(b).size() > 1 && Board.isRectangle(blocks.get(b))) {
                for (Supplier<Board> cut : cutsOf.apply(new Board(blocks.get(b)))) {
                    cuts.add(() -> Text.withBlock(blocks, index, cut.get().rows()));
                }
            }
        }
        return cuts;
    }
}
