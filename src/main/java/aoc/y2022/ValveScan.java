package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.kit.collect.IntList;
import aoc.y2022.Day16.Volcano;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads day 16's scan, and numbers the valves in the order of their lines. */
final class ValveScan {
    /** The name at the end of a tunnel, and its position in the input. */
    private record Tunnel(String to, int position) {}

    private ValveScan() {}

    static Volcano read(Input input) {
        Map<String, Integer> numbers = new HashMap<>();
        IntList flows = new IntList();
        List<List<Tunnel>> tunnels = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            int position = cursor.expect("Valve ").position();
            String name = cursor.nextWord();
            if (numbers.put(name, flows.size()) != null) {
                throw input.errorAt(position, "valve " + name + " is described twice");
            }
            flows.add(cursor.expect(" has flow rate=").nextInt(0, Integer.MAX_VALUE));
            tunnels.add(readTunnels(cursor));
        } while (cursor.endLine().hasNext());
        int[][] ends = new int[tunnels.size()][];
        for (int valve = 0; valve < ends.length; valve++) {
            ends[valve] = new int[tunnels.get(valve).size()];
            int count = 0;
            for (Tunnel tunnel : tunnels.get(valve)) {
                Integer end = numbers.get(tunnel.to);
                if (end == null) {
                    throw input.errorAt(tunnel.position, "no line describes valve " + tunnel.to);
                }
                ends[valve][count++] = end;
            }
        }
        if (!numbers.containsKey("AA")) {
            throw new InputException("there is no valve AA to start from");
        }
        return new Volcano(flows.toArray(), ends, numbers.get("AA"));
    }

    private static List<Tunnel> readTunnels(Cursor cursor) {
        cursor.expect("; tunnel").skip('s');
        cursor.expect(" lead").skip('s');
        cursor.expect(" to valve").skip('s');
        List<Tunnel> tunnels = new ArrayList<>();
        while (!cursor.atLineEnd()) {
            int position = cursor.expect(tunnels.isEmpty() ? " " : ", ").position();
            tunnels.add(new Tunnel(cursor.nextWord(), position));
        }
        return tunnels;
    }
}
