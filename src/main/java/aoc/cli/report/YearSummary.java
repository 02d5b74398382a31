package aoc.cli.report;

import aoc.cli.common.Labels;
import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.cli.term.Units;
import aoc.run.Outcome;
import aoc.run.Status;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A row for each year, after results of several years. The results of one year get no summary. */
public final class YearSummary {
    private final Terminal out;
    private final SortedMap<Integer, List<Timed>> years = new TreeMap<>();

    private record Timed(Outcome outcome, long nanos) {}

    public YearSummary(Terminal out) {
        this.out = out;
    }

    /** With the times that the outcomes themselves have. */
    public static YearSummary of(Terminal out, List<Outcome> outcomes) {
        YearSummary summary = new YearSummary(out);
        for (Outcome outcome : outcomes) {
            summary.add(outcome, outcome.nanos());
        }
        return summary;
    }

    public void add(Outcome outcome, long nanos) {
        int year = outcome.source().puzzle().year();
        years.putIfAbsent(year, new ArrayList<>());
        years.get(year).add(new Timed(outcome, nanos));
    }

    public void print() {
        if (years.size() > 1) {
            out.line("");
            table().print(out, "");
        }
    }

    public void printMarkdown() {
        if (years.size() > 1) {
            out.line("");
            table().printMarkdown(out);
        }
    }

    private Table table() {
        Table table = new Table("lrrrrr");
        table.heading("year", "days", "passed", "failed", "unchecked", "time");
        List<Timed> all = new ArrayList<>();
        for (Map.Entry<Integer, List<Timed>> year : years.entrySet()) {
            table.row(row(year.getKey().toString(), year.getValue(), Style.PLAIN));
            all.addAll(year.getValue());
        }
        table.row(row("total", all, Style.BOLD));
        return table;
    }

    private List<Cell> row(String name, List<Timed> results, Style style) {
        List<Outcome> outcomes = results.stream().map(Timed::outcome).toList();
        Tally tally = Tally.of(outcomes);
        long days = outcomes.stream()
                .map(outcome -> outcome.source().puzzle())
                .distinct()
                .count();
        long nanos = results.stream().mapToLong(Timed::nanos).sum();
        return List.of(
                new Cell(name, style),
                new Cell(Long.toString(days), style),
                count(tally.passed(), Style.GOOD),
                count(tally.failed(), Style.BAD),
                count(unchecked(outcomes), style),
                nanos > 0 && new Labels(outcomes).addUp() ? new Cell(Units.time(nanos, out), style) : Cell.EMPTY);
    }

    /** The answers for which no right one is known. */
    private static int unchecked(List<Outcome> outcomes) {
        int answers = 0;
        for (Outcome outcome : outcomes) {
            for (Part part : Part.values()) {
                answers += outcome.stage(part).status() == Status.OK && !Tally.passes(outcome, part) ? 1 : 0;
            }
        }
        return answers;
    }

    private static Cell count(int count, Style style) {
        return new Cell(Integer.toString(count), count == 0 ? Style.DIM : style);
    }
}
