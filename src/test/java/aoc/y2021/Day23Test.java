package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.search.Edge;
import aoc.kit.search.Search;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class Day23Test extends DayChecks {
    private static final int HALLWAY = 11;

    Day23Test() {
        super(Day23.class);
    }

    @Test
    void agreesWithTryingEveryMove() {
        // Two swaps from sorted leave many in their own room, and keep the literal search short.
        assertAgrees(
                Part.ONE,
                6,
                random -> {
                    List<String> places = new ArrayList<>(List.of("A", "B", "C", "D", "A", "B", "C", "D"));
                    for (int swap = 0; swap < 2; swap++) {
                        Collections.swap(places, random.nextInt(8), random.nextInt(8));
                    }
                    return diagram(String.join("", places));
                },
                Day23Test::leastEnergy);
    }

    @Test
    void aSortedBurrowCostsNothing() {
        assertThat(answer(Part.ONE, diagram("ABCDABCD"))).isEqualTo("0");
    }

    @Test
    void refusesABurrowThatJamsOnceUnfolded() {
        assertThat(answer(Part.ONE, diagram("AADBCCDB"))).isEqualTo("11493");
        assertRefused(Part.TWO, diagram("AADBCCDB"), "no answer: the amphipods block each other, however they move");
    }

    @Test
    void refusesTheWrongAmphipods() {
        assertRefused(Part.ONE, diagram("ABCDABCA"), "the burrow must hold 2 amphipods of type A, not 3");
    }

    private static String diagram(String places) {
        return "#############\n#...........#\n###%s#%s#%s#%s###\n  #%s#%s#%s#%s#\n  #########"
                .formatted((Object[]) places.split(""));
    }

    private static long leastEnergy(Input input) {
        String empty = ".".repeat(HALLWAY);
        return Search.from(empty + input.text().replaceAll("[^A-D]", ""))
                .dijkstra(Day23Test::moves)
                .costTo((empty + "ABCDABCD")::equals)
                .orElseThrow();
    }

    private static List<Edge<String>> moves(String burrow) {
        List<Edge<String>> moves = new ArrayList<>();
        for (int room = 0; room < 4; room++) {
            char owner = (char) ('A' + room);
            char upper = burrow.charAt(HALLWAY + room);
            char lower = burrow.charAt(HALLWAY + 4 + room);
            boolean welcoming = (upper == '.' || upper == owner) && (lower == '.' || lower == owner);
            for (int stop : new int[] {0, 1, 3, 5, 7, 9, 10}) {
                if (!welcoming) {
                    walk(burrow, HALLWAY + room + (upper == '.' ? 4 : 0), stop, moves);
                } else if (burrow.charAt(stop) == owner) {
                    walk(burrow, stop, HALLWAY + room + (lower == '.' ? 4 : 0), moves);
                }
            }
        }
        return moves;
    }

    private static void walk(String burrow, int from, int to, List<Edge<String>> moves) {
        int stop = Math.min(from, to);
        int place = Math.max(from, to) - HALLWAY;
        int door = 2 + 2 * (place % 4);
        for (int x = Math.min(stop, door); x <= Math.max(stop, door); x++) {
            if (x != from && burrow.charAt(x) != '.') {
                return;
            }
        }
        char[] next = burrow.toCharArray();
        next[to] = next[from];
        next[from] = '.';
        long steps = Math.abs(stop - door) + 1 + place / 4;
        moves.add(new Edge<>(new String(next), steps * (long) Math.pow(10, next[to] - 'A')));
    }
}
