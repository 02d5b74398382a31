package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Handfuls of coloured cubes are drawn from a bag and put back: which games suit a given bag, and what is the smallest
 * bag for each?
 *
 * <p>Both parts need only the most cubes of each colour that a game ever shows, so it does not matter where one handful
 * ends and the next begins. O(characters).
 */
@Title("Cube Conundrum")
public final class Day02 implements Solution<List<Day02.Game>> {
    private static final String[] COLOURS = {"red", "green", "blue"};
    private static final Bag ELFS_BAG = new Bag(12, 13, 14);
    private static final int MAX_CUBES = 1000;

    /** So many cubes of each colour. */
    public record Bag(int red, int green, int blue) {
        boolean fitsIn(Bag other) {
            return red <= other.red && green <= other.green && blue <= other.blue;
        }

        long power() {
            return (long) red * green * blue;
        }
    }

    /** A game, and the smallest bag that it could be played with. */
    public record Game(int id, Bag smallest) {}

    @Override
    public List<Game> parse(Input input) {
        return input.parseLines(Day02::game);
    }

    private static Game game(Cursor line) {
        int id = line.expect("Game ").nextInt(0, Integer.MAX_VALUE);
        line.expect(": ");
        int[] most = new int[COLOURS.length];
        do {
            int cubes = line.nextInt(0, MAX_CUBES);
            int colour = line.expect(' ').nextChoice(COLOURS);
            most[colour] = Math.max(most[colour], cubes);
        } while (line.skip(", ") || line.skip("; "));
        return new Game(id, new Bag(most[0], most[1], most[2]));
    }

    @Override
    public Long part1(List<Game> games) {
        return games.stream()
                .filter(game -> game.smallest.fitsIn(ELFS_BAG))
                .mapToLong(Game::id)
                .sum();
    }

    @Override
    public Long part2(List<Game> games) {
        return games.stream().mapToLong(game -> game.smallest.power()).sum();
    }
}
