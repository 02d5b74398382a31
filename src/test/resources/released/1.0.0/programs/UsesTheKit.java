import aoc.api.Input;
import aoc.kit.geometry.*;
import aoc.kit.hex.*;
import aoc.kit.math.*;
import aoc.kit.search.*;
import aoc.kit.text.*;
import java.util.*;
import java.util.function.*;

public class UsesTheKit {
    public static void main(String[] args) {
        Grid maze = Grid.parse(Input.of("S.#\n#..\n##E\n"), "SE.#");
        Point start = maze.find('S').orElseThrow();
        Point end = maze.find('E').orElseThrow();
        Function<Point, List<Point>> open = p -> maze.neighbours(p).stream().filter(n -> maze.get(n) != '#').toList();
        print(Search.breadthFirst(open).route(start, end::equals).orElseThrow().nodes());
        Function<Point, List<Edge<Point>>> tolls = p -> open.apply(p).stream().map(n -> new Edge<>(n, 1 + n.y())).toList();
        print(Search.dijkstra(tolls).costs(start).get(end), Search.aStar(tolls, end::manhattan).route(start, end::equals).get().cost());
        print(AllPairs.of(maze.points().filter(p -> maze.get(p) != '#').toList(), open).cost(start, end));
        print(Flood.from(start, open).within(2).stream().map(Reached::distance).toList());
        print(maze.turnRight().row(0), maze.framed('~').width(), maze.count('#'), Box.around(maze.findAll('.')).grow(1).area());
        print(start.move(Direction.of('>').turnRight(), 3), new Point(2, 1).turnLeft(), start.line(end).toList());
        print(new Point3(1, 2, 3).cross(new Point3(4, 5, 6)), Box3.around(Point3.ORIGIN.neighbours()).volume());

        Hex hex = Hex.ORIGIN.move(FlatTop.of("ne"), 2).move(PointyTop.W.turn(1));
        print(hex.q(), hex.r(), hex.distance(Hex.ORIGIN), hex.rotate(2).s(), hex.ring(2).size(), hex.flood().within(2).nodes().count());

        Intervals gaps = Intervals.of(new Interval(1, 10)).minus(Intervals.of(new Interval(3, 4)));
        print(gaps.size(), gaps.parts().get(1).first(), Numbers.gcd(12, 18), Numbers.lcm(4, 6, 10));
        Cycle<Integer> cycle = Cycle.find(1, n -> n * 2 % 20);
        print(cycle.start(), cycle.length(), cycle.stateAfter(1_000_000_000_000L), cycle.totalAfter(100, n -> n));
        print(Combinations.product(List.of('a', 'b'), 2).toList(), TopK.of(2, List.of(3, 9, 5), Comparator.<Integer>naturalOrder()));
        print(BlockLetters.read("#...\n#...\n#...\n#...\n#...\n####"));

        Input input = Input.of("x=-3, 2-4\r\n\r\nend \r\n", Map.of("steps", "6"));
        print(Arrays.toString(input.ints()), input.lines(), input.blocks().size(), input.param("steps", 64), input.cursor().expect("x=").nextInt());
    }

    private static void print(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
