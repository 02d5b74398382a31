package aoc.y2022;

import aoc.api.InputException;
import aoc.kit.collect.IntList;
import aoc.y2022.Day16.Volcano;
import java.util.Arrays;

/**
 * The valves of day 16 that are worth opening and can be reached in time, numbered from 0. The start has the next
 * number. A set of valves is a long with a bit for each.
 */
record WorkingValves(int[] flows, int[][] delays) {
    private static final int TOO_FAR = Day16.MINUTES;

    static WorkingValves of(Volcano volcano) {
        int[] fromStart = delaysFrom(volcano.start(), volcano.tunnels());
        IntList working = new IntList();
        for (int valve = 0; valve < fromStart.length; valve++) {
            if (volcano.flows()[valve] > 0 && fromStart[valve] < TOO_FAR) {
                working.add(valve);
            }
        }
        int count = working.size();
        if (count > Long.SIZE) {
            throw InputException.tooLarge("at most 64 working valves may be in reach, and " + count + " are");
        }
        int[] flows = new int[count];
        int[][] delays = new int[count + 1][count];
        for (int from = 0; from <= count; from++) {
            int[] toAll = from == count ? fromStart : delaysFrom(working.get(from), volcano.tunnels());
            for (int to = 0; to < count; to++) {
                flows[to] = volcano.flows()[working.get(to)];
                delays[from][to] = to == from ? TOO_FAR : toAll[working.get(to)];
            }
        }
        return new WorkingValves(flows, delays);
    }

    /** A breadth-first search for the minutes until each valve could be open. */
    private static int[] delaysFrom(int start, int[][] tunnels) {
        int[] delays = new int[tunnels.length];
        Arrays.fill(delays, TOO_FAR);
        delays[start] = 1;
        int[] queue = new int[tunnels.length];
        queue[0] = start;
        for (int head = 0, tail = 1; head < tail; head++) {
            int delay = delays[queue[head]] + 1;
            for (int next : tunnels[queue[head]]) {
                if (delay < delays[next]) {
                    delays[next] = delay;
                    queue[tail++] = next;
                }
            }
        }
        return delays;
    }

    int count() {
        return flows.length;
    }

    int start() {
        return count();
    }

    long all() {
        return count() == 0 ? 0 : -1L >>> (Long.SIZE - count());
    }

    long flow(int valve) {
        return flows[valve];
    }

    /** The minutes that it takes to walk from one place to another valve and open it. */
    int delay(int from, int to) {
        return delays[from][to];
    }
}
