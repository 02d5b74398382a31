package aoc.y2019;

import aoc.api.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A script for the droid of day 21, which can be tried on a stretch of hull and adapted to it.
 *
 * <p>There are far too many scripts to try them all. The search changes an instruction or two at random, and keeps the
 * change unless fewer stretches are crossed. Keeping changes that gain nothing lets it drift out of dead ends. It is
 * seeded, so each run is the same, and it can miss a script that exists.
 */
final class Springscript {
    private static final int MOST_INSTRUCTIONS = 15;
    private static final int JUMP = 4;
    private static final int MOST_TRIES = 1_000_000;
    private static final int TRIES_BEFORE_RESTART = 20_000;

    private enum Gate {
        AND,
        OR,
        NOT
    }

    private record Instruction(Gate gate, char source, char target) {}

    private final String sensors;
    private final List<Instruction> instructions;

    private Springscript(String sensors, List<Instruction> instructions) {
        this.sensors = sensors;
        this.instructions = instructions;
    }

    /** A script of instructions with commas between them, for a droid with these sensors. */
    static Springscript of(String sensors, String text) {
        return new Springscript(
                sensors,
                Stream.of(text.split(","))
                        .map(line -> line.split(" "))
                        .map(words -> new Instruction(Gate.valueOf(words[0]), words[1].charAt(0), words[2].charAt(0)))
                        .toList());
    }

    List<String> lines() {
        return instructions.stream()
                .map(it -> it.gate + " " + it.source + " " + it.target)
                .toList();
    }

    /** Whether the droid gets from the first tile to the last hole's far side. All past the end is ground. */
    boolean crosses(String hull) {
        int at = 0;
        while (at < hull.length() && isGround(hull, at)) {
            at += jumps(hull, at) ? JUMP : 1;
        }
        return at >= hull.length();
    }

    private boolean jumps(String hull, int at) {
        boolean temporary = false;
        boolean jump = false;
        for (Instruction next : instructions) {
            boolean source = switch (next.source) {
                case 'T' -> temporary;
                case 'J' -> jump;
                default -> isGround(hull, at + 1 + next.source - 'A');
            };
            boolean target = next.target == 'J' ? jump : temporary;
            boolean result = switch (next.gate) {
                case AND -> source && target;
                case OR -> source || target;
                case NOT -> !source;
            };
            if (next.target == 'J') {
                jump = result;
            } else {
                temporary = result;
            }
        }
        return jump;
    }

    private static boolean isGround(String hull, int at) {
        return at >= hull.length() || hull.charAt(at) == '#';
    }

    /** A script that crosses all these stretches. */
    Springscript adaptedTo(List<String> hulls) {
        for (String hull : hulls) {
            if (hull.contains(".".repeat(JUMP))) {
                throw InputException.noAnswer("no jump clears the hole in " + hull);
            }
        }
        Random random = new Random(hulls.size());
        Springscript best = this;
        int fewestFalls = falls(hulls);
        for (int tries = 1; fewestFalls > 0; tries++) {
            if (tries == MOST_TRIES) {
                throw InputException.noAnswer("found no script that crosses " + String.join(" and ", hulls));
            }
            boolean restart = tries % TRIES_BEFORE_RESTART == 0;
            Springscript changed = restart ? this : best.changed(random);
            int falls = changed.falls(hulls);
            if (restart || falls <= fewestFalls) {
                best = changed;
                fewestFalls = falls;
            }
        }
        return best;
    }

    private int falls(List<String> hulls) {
        int falls = 0;
        for (String hull : hulls) {
            falls += crosses(hull) ? 0 : 1;
        }
        return falls;
    }

    private Springscript changed(Random random) {
        List<Instruction> changed = new ArrayList<>(instructions);
        String sources = sensors + "TJ";
        do {
            if (changed.size() == MOST_INSTRUCTIONS || (!changed.isEmpty() && random.nextBoolean())) {
                changed.remove(random.nextInt(changed.size()));
            } else {
                Gate gate = Gate.values()[random.nextInt(Gate.values().length)];
                char source = sources.charAt(random.nextInt(sources.length()));
                char target = random.nextBoolean() ? 'T' : 'J';
                changed.add(random.nextInt(changed.size() + 1), new Instruction(gate, source, target));
            }
        } while (random.nextBoolean());
        return new Springscript(sensors, changed);
    }
}
