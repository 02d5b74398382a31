package aoc.why.referee;

import aoc.why.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Pieces of a real input, for a judge that is too slow for the whole. */
public final class Pieces {
    private static final int PLACES = 24;
    private static final int SECRET_SHARE = 8;
    private static final int MOST_CHARACTERS = 400;

    private Pieces() {}

    /** Runs of blocks, of lines, or of one line's items or characters, and a grid's squares. The small come first. */
    public static List<Candidate> of(Candidate real) {
        String text = real.text().stripTrailing();
        String separator = List.of("\n\n", "\n", ",", " ").stream()
                .filter(text::contains)
                .findFirst()
                .orElse("");
        List<String> items = Arrays.asList(text.split(separator));
        boolean square = separator.equals("\n") && items.stream().allMatch(row -> row.length() == items.size());
        Set<String> pieces = new LinkedHashSet<>();
        for (int size = 1; size < items.size(); size += (size + 1) / 2) {
            int step = Math.max(1, (items.size() - size) / PLACES);
            for (int from = 0; from + size <= items.size(); from += step) {
                List<String> run = items.subList(from, from + size);
                pieces.add(square ? columns(run, from) : String.join(separator, run));
            }
        }
        List<Candidate> candidates = new ArrayList<>();
        pieces.forEach(piece -> candidates.add(new Candidate(piece + "\n", real.params())));
        return candidates;
    }

    /** Whether so little of the real input is left that its answer cannot follow. */
    public static boolean isSmall(Candidate piece, Candidate real) {
        return piece.text().length() <= Math.min(MOST_CHARACTERS, real.text().length() / SECRET_SHARE);
    }

    private static String columns(List<String> rows, int from) {
        return rows.stream().map(row -> row.substring(from, from + rows.size())).collect(Collectors.joining("\n"));
    }
}
