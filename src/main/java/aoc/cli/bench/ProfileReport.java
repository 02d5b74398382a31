package aoc.cli.bench;

import aoc.cli.common.Context;
import aoc.cli.common.Labels;
import aoc.cli.common.Solutions;
import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.cli.term.Units;
import aoc.run.bench.BenchResult;
import aoc.run.bench.Profile;
import aoc.run.cases.VariantCase;
import aoc.run.compile.SourceTree;
import aoc.store.Case;
import aoc.store.io.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The hottest methods and lines of a day, with the lines' text where the day is the workspace's own. */
record ProfileReport(Context context, Solutions solutions) {
    private static final int LONGEST_LINE = 70;

    void print(BenchResult result) {
        result.profile().ifPresent(profile -> {
            Terminal out = context.out();
            Case source = result.outcome().source();
            boolean isOwn = solutions.isOwn(source.puzzle())
                    || !VariantCase.variantOf(source).isEmpty();
            out.line("");
            out.line(out.paint(Style.BOLD, Labels.day(source) + ", hottest methods") + "  "
                    + out.paint(Style.DIM, Units.count(profile.samples(), "sample")));
            Table methods = new Table("rll");
            for (Profile.Spot spot : profile.methods()) {
                methods.row(share(spot), Cell.of(simpleName(spot) + "." + spot.method()), callee(spot));
            }
            methods.print(out, "  ");
            out.line(Style.BOLD, "hottest lines");
            Table lines = new Table("rlll");
            for (Profile.Spot spot : profile.lines()) {
                String place = simpleName(spot).replaceFirst("\\$.*", "") + ".java:" + spot.line();
                lines.row(share(spot), Cell.of(place), Cell.of(isOwn ? text(spot) : spot.method()), callee(spot));
            }
            lines.print(out, "  ");
        });
    }

    private static Cell share(Profile.Spot spot) {
        return Cell.of(String.format(Locale.ROOT, "%.1f%%", 100 * spot.share()));
    }

    private static Cell callee(Profile.Spot spot) {
        return Cell.dim(spot.callee().isEmpty() ? "" : "in " + spot.callee());
    }

    private static String simpleName(Profile.Spot spot) {
        return spot.className().replaceFirst(".*\\.", "");
    }

    private String text(Profile.Spot spot) {
        SourceTree tree = new SourceTree(context.workspace().root());
        String outer = spot.className().replaceFirst("\\$.*", "");
        Path file = tree.fileOf(outer);
        List<String> lines = tree.has(outer)
                ? TextFile.read(file, context.show(file)).lines().toList()
                : List.of();
        String text = spot.line() > 0 && spot.line() <= lines.size()
                ? lines.get(spot.line() - 1).strip()
                : spot.method();
        return text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE - 3) + "..." : text;
    }
}
