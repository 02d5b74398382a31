package aoc.cli.setup;

import aoc.run.external.DayPattern;
import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the pattern that a set of paths follows, such as {@code y{year}/Day{dd}.java}. */
final class NumberedPaths {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)20(?:1[5-9]|[23]\\d)(?!\\d)");
    private static final Pattern SHORT_YEAR = Pattern.compile("(?i)(?<=year|aoc|\\by)(?:1[5-9]|[23]\\d)(?=/)");
    private static final Pattern DAY = Pattern.compile("(?<!\\d|(?i:part)[_-]?)\\d\\d?(?!\\d)");

    /** A pattern, and the puzzles for which it gives one of the paths. */
    record Series(DayPattern pattern, List<Puzzle> puzzles) {}

    private NumberedPaths() {}

    /** The series among the paths, longest first. One that names no year is taken to be of {@code year}. */
    static List<Series> in(Collection<String> paths, int year) {
        Set<String> all = Set.copyOf(paths);
        Set<String> patterns = new TreeSet<>();
        Set<Integer> years = new TreeSet<>();
        for (String path : paths) {
            patterns.addAll(patternsOf(path));
            years.addAll(yearsIn(path));
        }
        return patterns.stream()
                .map(DayPattern::new)
                .map(pattern -> seriesOf(pattern, pattern.namesYear() ? years : Set.of(year), all))
                .filter(series -> !series.puzzles().isEmpty())
                .sorted(Comparator.comparingInt(
                                (Series series) -> -series.puzzles().size())
                        .thenComparing(series -> series.pattern().text().contains("*"))
                        .thenComparingInt(series ->
                                series.pattern().text().replace("{dd}", "{day}").length())
                        .thenComparing(series -> series.pattern().text().contains("{day}")))
                .toList();
    }

    /** The years of events that a path or a folder's name speaks of. */
    static List<Integer> yearsIn(String path) {
        List<Integer> years = new ArrayList<>();
        YEAR.matcher(path).results().forEach(year -> years.add(Integer.parseInt(year.group())));
        SHORT_YEAR.matcher(path).results().forEach(year -> years.add(Integer.parseInt("20" + year.group())));
        return years;
    }

    /** Any small number may be the day, and one of two digits does not show whether days are padded. */
    private static List<String> patternsOf(String path) {
        String dated =
                SHORT_YEAR.matcher(YEAR.matcher(path).replaceAll("{year}")).replaceAll("{yy}");
        List<String> patterns = new ArrayList<>();
        for (int day : DAY.matcher(dated)
                .results()
                .map(number -> Integer.parseInt(number.group()))
                .toList()) {
            for (String padded : List.of("{dd}", "{day}")) {
                patterns.add(DAY.matcher(dated).replaceAll(number -> {
                    String digits = number.group();
                    return Integer.parseInt(digits) != day ? digits : digits.length() == 1 ? "{day}" : padded;
                }));
            }
        }
        return patterns;
    }

    private static Series seriesOf(DayPattern pattern, Set<Integer> years, Set<String> paths) {
        return new Series(
                pattern,
                years.stream()
                        .flatMap(year ->
                                IntStream.rangeClosed(1, Puzzle.daysIn(year)).mapToObj(day -> new Puzzle(year, day)))
                        .filter(puzzle -> paths.contains(pattern.fill(puzzle)))
                        .toList());
    }
}
