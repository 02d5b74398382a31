package aoc.y2019;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;
import aoc.kit.geometry.Point;
import aoc.kit.search.GridDistances;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The maze, with the droid's shortest route in part 1, and filling with oxygen minute by minute in part 2. */
public final class Day15Picture implements Picture {
    private static final char DROID = 'D';
    private static final char SYSTEM = 'S';
    private static final char ROUTE = 'o';
    private static final char OXYGEN = 'O';

    /** From the first minutes to the last. */
    private static final int[] BLUES = {0xD5FAFF, 0xA5F0FC, 0x70E0F8, 0x45CCF5, 0x30B2F2, 0x2F96EE, 0x3B7BE8, 0x5262E0};

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        Day15.Maze maze = Day15.explore(new Day15().parse(input));
        canvas.background(' ');
        canvas.colour(Day15.WALL, 0x3F4654);
        canvas.colour(Day15.OPEN, 0x151922);
        canvas.colour(DROID, 0x32D74B);
        canvas.colour(SYSTEM, 0xFF3B5C);
        canvas.colour(ROUTE, 0xFFD60A);
        canvas.set(maze.map().toString().lines().toList());
        canvas.set(maze.system().x(), maze.system().y(), SYSTEM);
        if (part == 1) {
            walk(maze, canvas);
        } else {
            fill(maze, canvas);
        }
    }

    private static void walk(Day15.Maze maze, Canvas canvas) {
        List<Point> fromSystem =
                maze.fromSystem().routeTo(maze.start()).orElseThrow().nodes();
        int moves = fromSystem.size() - 1;
        for (int move = 0; move < moves; move++) {
            Point at = fromSystem.get(moves - move);
            canvas.set(at.x(), at.y(), move == 0 ? DROID : ROUTE);
            canvas.caption("move " + move + " of " + moves);
            canvas.frame();
        }
        canvas.caption(moves + " moves to the oxygen system");
    }

    private static void fill(Day15.Maze maze, Canvas canvas) {
        GridDistances distances = maze.fromSystem().distances();
        Map<Integer, List<Point>> filledAt = distances
                .points()
                .collect(Collectors.groupingBy(cell -> distances.to(cell).orElseThrow()));
        int minutes = filledAt.size() - 1;
        for (int minute = 1; minute <= minutes; minute++) {
            canvas.caption("minute " + (minute - 1) + " of " + minutes);
            canvas.frame();
            int blue = BLUES[BLUES.length * (minute - 1) / minutes];
            filledAt.get(minute).forEach(cell -> canvas.set(cell.x(), cell.y(), OXYGEN, blue));
        }
        canvas.caption(minutes + " minutes to fill with oxygen");
    }
}
