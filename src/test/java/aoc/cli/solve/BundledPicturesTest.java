package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.api.Input;
import aoc.cli.Sandbox;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.GridSearch;
import aoc.kit.text.BlockLetters;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads each day's answer off its picture. */
class BundledPicturesTest {
    @TempDir
    Path folder;

    /** {@code reader} gets the picture and its caption. */
    record Reading(String day, int part, BiFunction<String, String, Object> reader) {
        @Override
        public String toString() {
            return day + " part " + part;
        }
    }

    static Stream<Reading> readings() {
        Stream<Reading> both = Stream.of(1, 2)
                .flatMap(part -> Stream.of(
                        new Reading("2022 9", part, (picture, caption) -> count(picture, "#")),
                        new Reading("2022 12", part, (picture, caption) -> count(picture, "<>^V")),
                        new Reading("2022 14", part, (picture, caption) -> count(picture, "o")),
                        new Reading("2022 22", part, BundledPicturesTest::password),
                        new Reading("2022 24", part, BundledPicturesTest::minuteOfArrival),
                        new Reading("2020 24", part, (picture, caption) -> count(picture, "#"))));
        return Stream.concat(
                both,
                Stream.of(
                        new Reading(
                                "2022 10",
                                2,
                                (picture, caption) ->
                                        BlockLetters.read(picture.strip()).orElse(picture.strip())),
                        new Reading(
                                "2022 17",
                                1,
                                (picture, caption) -> picture.lines()
                                        .filter(row -> row.contains("#"))
                                        .count()),
                        new Reading("2019 13", 1, (picture, caption) -> count(picture, "=")),
                        new Reading("2019 13", 2, BundledPicturesTest::finalScore),
                        new Reading("2019 15", 1, (picture, caption) -> count(picture, "Do")),
                        new Reading("2019 15", 2, (picture, caption) -> minutesToFill(picture)),
                        new Reading(
                                "2021 11",
                                1,
                                (picture, caption) -> Input.of(caption).ints()[0]),
                        new Reading("2021 11", 2, BundledPicturesTest::stepOfFullFlash),
                        new Reading("2022 23", 1, (picture, caption) -> emptyGround(picture)),
                        new Reading(
                                "2022 23",
                                2,
                                (picture, caption) -> Input.of(caption).ints()[1])));
    }

    private static long count(String picture, String symbols) {
        return picture.chars().filter(symbol -> symbols.indexOf(symbol) >= 0).count();
    }

    private static int password(String picture, String caption) {
        int[] pose = Input.of(caption).ints();
        return 1000 * pose[0]
                + 4 * pose[1]
                + ">v<^".indexOf(picture.lines().toList().get(pose[0] - 1).charAt(pose[1] - 1));
    }

    private static int minuteOfArrival(String picture, String caption) {
        assertThat(picture).containsOnlyOnce("E").matches("(?s).*\n#*E#*\n");
        return Input.of(caption).ints()[0];
    }

    private static int finalScore(String picture, String caption) {
        assertThat(picture).containsOnlyOnce("_").doesNotContain("=");
        return Input.of(caption).ints()[0];
    }

    private static int minutesToFill(String picture) {
        assertThat(picture).doesNotContain(".");
        Grid maze = Grid.parse(Input.of(picture));
        return GridSearch.from(maze, maze.pointOf('S'))
                .walls("#")
                .distances()
                .values()
                .max()
                .orElseThrow();
    }

    private static int stepOfFullFlash(String picture, String caption) {
        assertThat(picture).matches("(0+\n)+");
        return Input.of(caption).ints()[1];
    }

    private static long emptyGround(String picture) {
        List<Point> elves = Grid.parse(Input.of(picture)).findAll('#');
        return Box.around(elves).area() - elves.size();
    }

    @ParameterizedTest
    @MethodSource("readings")
    void onTheSamples(Reading reading) {
        check(reading, Path.of("samples").toAbsolutePath());
    }

    @ParameterizedTest
    @MethodSource("readings")
    void onARealInput(Reading reading) {
        String cases = switch (reading.day.split(" ")[0]) {
            case "2022" -> "cases/bench";
            case "2020" -> "cases/real";
            default -> "cases/other-years/bench";
        };
        check(reading, Shared.path(cases));
    }

    private void check(Reading reading, Path cases) {
        JsonNode results = run("run", reading, "--cases", cases.toString(), "--json")
                .json()
                .get("results");
        assertThat(results).isNotEmpty();
        for (JsonNode result : results) {
            String input = result.get("input").asText();
            Sandbox.Result shown = run("show", reading, "--input", input);
            if (!result.at("/part" + reading.part).has("answer")) {
                assertThat(shown.err()).contains("no answer");
                continue;
            }
            assertThat(shown.exit()).as(shown.err()).isZero();
            String caption = shown.err()
                    .lines()
                    .reduce((first, last) -> last)
                    .orElseThrow()
                    .replaceAll("\\(\\d+ day.*", "");
            assertThat(reading.reader.apply(shown.out(), caption))
                    .as(input)
                    .hasToString(result.at("/part" + reading.part + "/answer").asText());
        }
    }

    private Sandbox.Result run(String command, Reading reading, String... more) {
        String words = command + " " + reading.day + " --part " + reading.part;
        return new Sandbox(folder)
                .run(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray(String[]::new));
    }
}
