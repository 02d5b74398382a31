package aoc.y2019;

import aoc.api.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Cuts a path of day 17 into calls of three functions, so that each line fits the robot's memory.
 *
 * <p>A path has a letter for each turn and each step, such as {@code RFFFLFF} for {@code R,3,L,2}. What is left of it
 * must begin with a known function or with a new one, and backtracking tries both. Functions that end in the middle of a
 * straight run make that search far wider and are seldom needed, so they get a second round.
 */
final class Routines {
    static final char FORWARD = 'F';

    private static final int FUNCTIONS = 3;
    private static final int LONGEST_LINE = 20;
    private static final int MOST_CALLS = (LONGEST_LINE + 1) / 2;
    private static final int MOST_MOVES_TRIED = 100_000_000;

    private final List<String> functions = new ArrayList<>();
    private final List<String> calls = new ArrayList<>();
    private final boolean splitsRuns;
    private int movesTried;

    private Routines(boolean splitsRuns) {
        this.splitsRuns = splitsRuns;
    }

    /** The main routine and the three functions, for one of these paths. */
    static List<String> forAny(List<String> paths) {
        for (Routines routines : List.of(new Routines(false), new Routines(true))) {
            for (String path : paths) {
                if (!path.isEmpty() && routines.cover(path, 0)) {
                    return routines.lines();
                }
            }
        }
        throw InputException.noAnswer("the path does not fit three functions of " + LONGEST_LINE + " characters");
    }

    private boolean cover(String path, int from) {
        if (from == path.length() || calls.size() == MOST_CALLS) {
            return from == path.length();
        }
        for (int function = 0; function < functions.size(); function++) {
            if (path.startsWith(functions.get(function), from) && call(function, path, from)) {
                return true;
            }
        }
        int length = -1; // Each move has a comma before it, but for the first.
        int run = 0;
        for (int to = from + 1; to <= path.length() && functions.size() < FUNCTIONS; to++) {
            run = path.charAt(to - 1) == FORWARD ? run + 1 : 0;
            length += run <= 1 ? ",L".length() : digits(run) - digits(run - 1);
            if (length > LONGEST_LINE) {
                return false;
            }
            if (splitsRuns || run == 0 || to == path.length() || path.charAt(to) != FORWARD) {
                movesTried += to - from;
                if (movesTried > MOST_MOVES_TRIED) {
                    throw InputException.tooLarge("the path can be cut in too many ways");
                }
                functions.add(path.substring(from, to));
                if (call(functions.size() - 1, path, from)) {
                    return true;
                }
                functions.remove(functions.size() - 1);
            }
        }
        return false;
    }

    private boolean call(int function, String path, int from) {
        calls.add(Character.toString('A' + function));
        if (cover(path, from + functions.get(function).length())) {
            return true;
        }
        calls.remove(calls.size() - 1);
        return false;
    }

    /** The robot asks for all three functions, so one that is not needed repeats another. */
    private List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(String.join(",", calls)));
        for (int function = 0; function < FUNCTIONS; function++) {
            lines.add(spell(functions.get(function % functions.size())));
        }
        return lines;
    }

    private static int digits(int number) {
        return number < 10 ? 1 : 1 + digits(number / 10);
    }

    private static String spell(String moves) {
        StringJoiner line = new StringJoiner(",");
        int from = 0;
        while (from < moves.length()) {
            int to = from;
            while (to < moves.length() && moves.charAt(to) == FORWARD) {
                to++;
            }
            line.add(to > from ? String.valueOf(to - from) : moves.substring(from, from + 1));
            from = Math.max(to, from + 1);
        }
        return line.toString();
    }
}
