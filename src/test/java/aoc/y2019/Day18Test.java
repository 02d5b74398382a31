package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.Search;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day18Test extends DayChecks {
    Day18Test() {
        super(Day18.class);
    }

    private record State(List<Point> robots, int keys) {}

    @Test
    void agreesWithAStepByStepSearchWhereTheVaultHasLoops() {
        assertAgrees(Part.ONE, 30, random -> vault(random, "@abcdABCD#####" + ".".repeat(10), 6), Day18Test::literal);
    }

    @Test
    void agreesWithAStepByStepSearchWhereRobotsWaitForEachOther() {
        assertAgrees(Part.TWO, 8, random -> vault(random, "@@@@abcABC##", 4), Day18Test::literal);
    }

    @Test
    void takesTheLongWayWhereTheShortOneHasTheKeysOwnDoor() {
        assertThat(answer(Part.ONE, "b@Aa\n#B..")).isEqualTo("6");
    }

    @Test
    void refusesAKeyBehindItsOwnDoor() {
        assertRefused(Part.ONE, "@.Aa", "no answer: some keys cannot be reached");
    }

    private static String vault(Random random, String symbols, int width) {
        List<String> tiles = new ArrayList<>(List.of(symbols.split("")));
        Collections.shuffle(tiles, random);
        return String.join("", tiles).replaceAll(".{" + width + "}", "$0\n");
    }

    private static Object literal(Input input) {
        Grid vault = Grid.parse(input);
        long keys = input.text().chars().filter(Character::isLowerCase).count();
        OptionalLong steps = Search.from(new State(vault.findAll('@'), 0))
                .breadthFirst(state -> {
                    List<State> next = new ArrayList<>();
                    for (int robot = 0; robot < state.robots.size(); robot++) {
                        for (Point to : vault.neighbours(state.robots.get(robot))) {
                            char tile = vault.get(to);
                            if (tile != '#'
                                    && (!Character.isUpperCase(tile) || (state.keys >> (tile - 'A')) % 2 == 1)) {
                                List<Point> robots = new ArrayList<>(state.robots);
                                robots.set(robot, to);
                                Collections.sort(robots);
                                next.add(new State(robots, state.keys | (tile >= 'a' ? 1 << (tile - 'a') : 0)));
                            }
                        }
                    }
                    return next;
                })
                .costTo(state -> Integer.bitCount(state.keys) == keys);
        return steps.isPresent() ? steps.getAsLong() : NO_ANSWER;
    }
}
