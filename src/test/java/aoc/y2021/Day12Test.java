package aoc.y2021;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day12Test extends DayChecks {
    private static final List<String> CAVES = List.of("start", "end", "a", "b", "c", "X", "Y");
    private static final int SMALL = 5;

    Day12Test() {
        super(Day12.class);
    }

    @Test
    void agreesWithWalkingEveryPath() {
        assertAgrees(Part.ONE, 20, Day12Test::map, input -> walk(input.lines(), List.of("start"), false));
        assertAgrees(Part.TWO, 20, Day12Test::map, input -> walk(input.lines(), List.of("start"), true));
    }

    @Test
    void rejectsJoinedBigCaves() {
        assertRejected("start-A\nA-B\nB-end", 2, 1, "two big caves are joined, so a path could go on for ever");
    }

    private static String map(Random random) {
        StringBuilder map = new StringBuilder("start-X\na-end\n");
        for (int i = 0; i < 7; i++) {
            map.append(CAVES.get(random.nextInt(SMALL)) + "-" + CAVES.get(random.nextInt(CAVES.size())) + "\n");
        }
        return map.toString();
    }

    private static long walk(List<String> links, List<String> path, boolean mayRevisit) {
        String here = path.get(path.size() - 1);
        if (here.equals("end")) {
            return 1;
        }
        long paths = 0;
        for (String next : CAVES.subList(1, CAVES.size())) {
            boolean again = CAVES.indexOf(next) < SMALL && path.contains(next);
            if ((links.contains(here + "-" + next) || links.contains(next + "-" + here)) && (mayRevisit || !again)) {
                List<String> longer = new ArrayList<>(path);
                longer.add(next);
                paths += walk(links, longer, mayRevisit && !again);
            }
        }
        return paths;
    }
}
