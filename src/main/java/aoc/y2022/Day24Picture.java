package aoc.y2022;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Picture;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.Search;
import java.util.ArrayList;
import java.util.List;

/** The blizzards, minute by minute, and the expedition on a quickest way through them, with its trail. */
public final class Day24Picture implements Picture {
    private static final int[] SNOW = {0x0F0F23, 0x1F3560, 0x3560A0, 0x6E9FDB, 0xCFE6FF};
    private static final int[] TRIPS = {0xF9C74F, 0x57CC99, 0xF072B6};
    private static final long MOST_MOMENTS = 10_000_000;

    private Grid valley;

    private record Moment(Point place, int minute) {}

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        Day24 day = new Day24();
        long minutes = part == 1 ? day.part1(day.parse(input)) : day.part2(day.parse(input));
        valley = Grid.parse(input);
        if (minutes * valley.size() > MOST_MOMENTS) {
            throw InputException.tooLarge("the picture covers at most " + MOST_MOMENTS + " tiles over all minutes");
        }
        Point entrance = new Point(valley.row(0).indexOf('.'), 0);
        Point exit = new Point(valley.row(valley.height() - 1).indexOf('.'), valley.height() - 1);
        int[] trail = new int[valley.size()];
        Moment now = new Moment(entrance, 0);
        for (int trip = 0; trip < (part == 1 ? 1 : TRIPS.length); trip++) {
            Point goal = trip % 2 == 0 ? exit : entrance;
            List<Moment> way = Search.breadthFirst(this::moves)
                    .route(now, moment -> moment.place.equals(goal))
                    .orElseThrow()
                    .nodes();
            for (Moment moment : way.subList(trip == 0 ? 0 : 1, way.size())) {
                now = moment;
                trail[valley.index(now.place.x(), now.place.y())] = TRIPS[trip];
                drawMinute(canvas, now, trail);
            }
        }
    }

    private List<Moment> moves(Moment from) {
        List<Point> places = new ArrayList<>(valley.neighbours(from.place));
        places.add(from.place);
        return places.stream()
                .filter(to -> valley.get(to) != '#'
                        && blizzardsAt(to, from.minute + 1).isEmpty())
                .map(to -> new Moment(to, from.minute + 1))
                .toList();
    }

    /** The arrows of the blizzards on a tile that is not wall. */
    private String blizzardsAt(Point tile, int minute) {
        String arrows = "";
        if (tile.y() > 0 && tile.y() < valley.height() - 1) {
            for (Direction wind : Direction.values()) {
                int x = 1 + Math.floorMod(tile.x() - 1 - wind.dx() * minute, valley.width() - 2);
                int y = 1 + Math.floorMod(tile.y() - 1 - wind.dy() * minute, valley.height() - 2);
                arrows = valley.get(x, y) == wind.arrow() ? arrows + wind.arrow() : arrows;
            }
        }
        return arrows;
    }

    private void drawMinute(Canvas canvas, Moment now, int[] trail) {
        for (int i = 0; i < valley.size(); i++) {
            Point tile = valley.point(i);
            if (valley.get(i) == '#') {
                canvas.set(tile.x(), tile.y(), '#');
            } else {
                String arrows = blizzardsAt(tile, now.minute);
                char symbol = arrows.length() > 1 ? (char) ('0' + arrows.length()) : (arrows + ".").charAt(0);
                canvas.set(tile.x(), tile.y(), symbol, trail[i] != 0 ? trail[i] : SNOW[arrows.length()]);
            }
        }
        canvas.set(now.place.x(), now.place.y(), 'E', 0xFF3B3B);
        canvas.caption("minute " + now.minute);
        canvas.frame();
    }
}
