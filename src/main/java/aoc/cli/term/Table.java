package aoc.cli.term;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of text in aligned columns. A column with nothing in it takes no room. */
public final class Table {
    private static final String GAP = "  ";

    /** One piece of text in a row. */
    public record Cell(String text, Style style) {
        public static final Cell EMPTY = of("");

        public Cell {
            text = Escapes.oneLine(text);
        }

        public static Cell of(String text) {
            return new Cell(text, Style.PLAIN);
        }

        public static Cell dim(String text) {
            return new Cell(text, Style.DIM);
        }

        public int width() {
            int width = text.codePointCount(0, text.length());
            for (int i = 0; i < text.length(); i++) {
                width -= Style.isMark(text.charAt(i)) ? 1 : 0;
            }
            return width;
        }
    }

    private final String alignments;
    private final int[] widths;
    private final List<List<Cell>> rows = new ArrayList<>();

    /** Each letter makes a column: {@code l} is aligned left and {@code r} right. */
    public Table(String alignments) {
        this.alignments = alignments;
        widths = new int[alignments.length()];
    }

    /** Makes the first columns at least this wide, for rows that are printed before the rest are known. */
    public void reserve(int... least) {
        for (int column = 0; column < least.length; column++) {
            widths[column] = Math.max(widths[column], least[column]);
        }
    }

    public void heading(String... titles) {
        List<Cell> cells = new ArrayList<>();
        for (String title : titles) {
            cells.add(Cell.dim(title));
        }
        rows.add(cells);
    }

    public void row(Cell... cells) {
        rows.add(List.of(cells));
    }

    public void row(List<Cell> cells) {
        rows.add(cells);
    }

    /** The first row is the heading. */
    public void printMarkdown(Terminal terminal) {
        for (int i = 0; i < rows.size(); i++) {
            terminal.line(rows.get(i).stream()
                    .map(cell -> cell.text().replace("|", "\\|"))
                    .collect(Collectors.joining(" | ", "| ", " |")));
            if (i == 0) {
                String used = alignments.substring(0, rows.get(0).size());
                terminal.line("|" + used.replace("l", " --- |").replace("r", " ---: |"));
            }
        }
    }

    /** Prints the rows added since the last call. A column never gets narrower. */
    public void print(Terminal terminal, String indent) {
        for (List<Cell> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).width());
            }
        }
        for (List<Cell> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                Cell cell = row.get(column);
                String text = terminal.paint(cell.style(), cell.text());
                String padding = " ".repeat(widths[column] - cell.width());
                line.append(alignments.charAt(column) == 'r' ? padding + text : text + padding);
                line.append(widths[column] > 0 ? GAP : "");
            }
            terminal.line(line.toString().stripTrailing());
        }
        rows.clear();
    }
}
