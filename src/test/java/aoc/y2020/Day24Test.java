package aoc.y2020;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Day24Test extends DayContract {
    private static final List<String> NAMES = List.of("e", "w", "ne", "nw", "se", "sw");

    /** In half tiles across and rows down. */
    private record Tile(int x, int y) {
        Tile step(String name) {
            int across = (name.endsWith("e") ? 1 : -1) * (name.length() == 1 ? 2 : 1);
            return new Tile(x + across, y + (name.startsWith("n") ? -1 : name.startsWith("s") ? 1 : 0));
        }

        Stream<Tile> adjacent() {
            return NAMES.stream().map(this::step);
        }
    }

    Day24Test() {
        super(Day24.class);
    }

    /** Two clusters, which may be too far apart to meet. */
    @Override
    protected String generate(Random random) {
        String away = NAMES.get(random.nextInt(6)).repeat(random.nextInt(70));
        StringBuilder text = new StringBuilder();
        for (int lines = random.nextInt(1, 25); lines > 0; lines--) {
            text.append(random.nextBoolean() ? away : "");
            random.ints(random.nextInt(1, 4), 0, 6).forEach(step -> text.append(NAMES.get(step)));
            text.append('\n');
        }
        return text.toString();
    }

    @Override
    protected Map<String, String> generatedParams() {
        return Map.of("days", "6");
    }

    @Override
    protected Object referencePart1(Input input) {
        return flipped(input).size();
    }

    @Override
    protected Object referencePart2(Input input) {
        Set<Tile> black = flipped(input);
        for (int day = 0; day < input.param("days", 100); day++) {
            black = nextDay(black);
        }
        return black.size();
    }

    private static Set<Tile> nextDay(Set<Tile> black) {
        return Stream.concat(black.stream(), black.stream().flatMap(Tile::adjacent))
                .distinct()
                .filter(tile -> {
                    long around = tile.adjacent().filter(black::contains).count();
                    return black.contains(tile) ? around != 0 && around <= 2 : around == 2;
                })
                .collect(Collectors.toSet());
    }

    private static Set<Tile> flipped(Input input) {
        Set<Tile> black = new HashSet<>();
        for (String line : input.lines()) {
            Tile tile = new Tile(0, 0);
            for (var steps = Pattern.compile("[ns]?[ew]").matcher(line); steps.find(); ) {
                tile = tile.step(steps.group());
            }
            if (!black.remove(tile)) {
                black.add(tile);
            }
        }
        return black;
    }

    @Test
    void aStepNorthOrSouthNeedsASide() {
        assertRejected("ew\nen", 2, 3, "expected one of 'ew', found the end of the input");
    }

    @Test
    void aFloorThatIsWideBothWaysIsRefused() {
        String text = IntStream.range(1, 60).mapToObj(i -> "ne".repeat(250 * i)).collect(Collectors.joining("\n"));
        assertRefused(Part.TWO, text, "too large: the black tiles may span at most 64000000 tiles of floor");
    }
}
