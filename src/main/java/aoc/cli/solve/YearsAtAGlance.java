package aoc.cli.solve;

import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.store.Puzzle;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What {@code aoc list} shows for several years: a row for each, with a mark for each day. */
record YearsAtAGlance(Terminal out) {
    private static final int DAYS_IN_A_GROUP = 5;

    /** A day that has a solution, with the parts whose answers to the user's input are known. */
    record Day(Puzzle puzzle, boolean input, List<Integer> answers) {
        char mark() {
            if (answers.isEmpty()) {
                return 'o';
            }
            return answers.size() == 2 || puzzle.isLast() ? '*' : '+';
        }
    }

    void print(List<Day> days) {
        Table table = new Table("llrrr");
        table.heading("year", "1     6     11    16    21", "days", "inputs", "answers");
        days.stream()
                .collect(Collectors.groupingBy(day -> day.puzzle().year(), TreeMap::new, Collectors.toList()))
                .forEach((year, its) -> table.row(row(year.toString(), calendar(year, its), its, Style.PLAIN)));
        table.row(row("total", "", days, Style.BOLD));
        table.print(out, "");
        out.line(Style.DIM, "* answers known  + one known  o none known  . no solution");
        out.line(Style.DIM, "`aoc list YEAR` shows a year's days.");
    }

    private static String calendar(int year, List<Day> days) {
        StringBuilder marks = new StringBuilder(".".repeat(Puzzle.daysIn(year)));
        days.forEach(day -> marks.setCharAt(day.puzzle().day() - 1, day.mark()));
        for (int gap = DAYS_IN_A_GROUP; gap < marks.length(); gap += DAYS_IN_A_GROUP + 1) {
            marks.insert(gap, ' ');
        }
        return marks.toString();
    }

    private static List<Cell> row(String name, String calendar, List<Day> days, Style style) {
        long inputs = days.stream().filter(Day::input).count();
        int answers = days.stream().mapToInt(day -> day.answers().size()).sum();
        return List.of(
                new Cell(name, style),
                Cell.of(calendar),
                new Cell(Integer.toString(days.size()), style),
                new Cell(Long.toString(inputs), style),
                new Cell(Integer.toString(answers), style));
    }
}
