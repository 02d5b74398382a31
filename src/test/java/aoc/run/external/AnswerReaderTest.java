package aoc.run.external;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.store.Part;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables {@code ~} ends a line, {@code ?} is an unclear answer and {@code _} an absent one. */
class AnswerReaderTest {
    private static final String HI = """
            #..#.###.
            #..#..#..
            ####..#..
            #..#..#..
            #..#..#..
            #..#.###.
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Part 1: 30 (3 ms)~Part 2: 40 (0.5s)",
                "Answer to part one = 30~Answer to part two = 40",
                "part1=30~part2=40",
                "Part 2: 40~Part 1: 30",
                "Part 1: 30, Part 2: 40",
                "Day 14, part A -> 30~Day 14, part B -> 40",
                "2022 Day 1 Part I: 30~2022 Day 1 Part II: 40",
                "[12 ms] Part 1 - 30~[1.5 ms] Part 2 - 40",
                "Part 1 (12 ms): 30~Part 2 (took 3 seconds): 40",
                "Score part 1 : 30 in 12ms~Score part 2 : 40 in 7ms",
                "The answer to the first part is 30.~The answer to the second part is 40!",
                "Solving part 1...~Part 1: 30~Part 1 took 12 ms~Part 2: 40~Time for part 2: 12~Total 20 ms",
                "--- Part 1 ---~30~~--- Part 2 ---~Result: 40~Done",
                "30 (part 1)~40 (part 2)",
                "Part 1: after 20 rounds: 30~Part 2: it takes 40 seconds",
                "p1 = (3, 4)~Part 1: 30~x 7~Part 2: 40~y 9",
                "P1: 30~P2: 40",
                "Solution 1: 30~Solution 2: 40",
                "Part 1: 30~Part 1: 30~Part 2: 40",
                "12:01:02.123 [main] INFO me.Day01 - Part 1: 30~12:01:02.125 [main] INFO me.Day01 - Part 2: 40",
                "\u001b[1mPart 1:\u001b[0m \u001b[32m30\u001b[0m\r~10%\r99%\rPart 2: 40\r~",
                "30~40",
                "read 7 lines~12~30~~40~~",
                "Day 3~30 (2 ms)~40 (1 ms)~Elapsed: 0.31~Done.",
                "Most calories: 30~The top 3 carry: 40",
            })
    void readsBothAnswers(String output) {
        assertThat(read(output, Map.of(), false)).isEqualTo("30 40");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Part 1: -5~Part 2: 6,1                       | -5 6,1
            Part 1: CMZ~Part 2: the crates are MCD       | CMZ MCD
            Part 1: abcdef~Part 2: 2=-1=0                | abcdef 2=-1=0
            abcdef~co,de,ka                              | abcdef co,de,ka
            Part 1: 30                                   | 30 _
            Part 2: 40                                   | _ 40
            Part 1: 30~Part 2: TODO                      | 30 _
            Part 1: 30~Part 2:                           | 30 _
            30                                           | 30 _
            30~None                                      | 30 _
            ~                                            | _ _
            Part 1: 3~Part 2: 4~Part 1: 30~Part 2: 40    | ? ?
            Part 1: 30 of 50 fit~Part 2: 40              | ? 40
            Part 1: x = 3, y = 4                         | ? _
            Part 1: 30~40                                | 30 ?
            Part 1~7~30~Part 2~40                        | ? 40
            there are 7 elves~30                         | ? ?
            Loaded 7 lines~The total is 30               | ? ?
            30~Goodbye                                   | ? ?
            30~[1, 2, 3]                                 | ? ?
            Test#: 4~Input#: 40                          | ? ?
            Sample part 1: 3~Part 2: 40                  | ? 40
            2~30~4~40                                    | ? 40
            2~4~30~40                                    | 30 40
            30 40                                        | ? _
            """)
    void takesOnlyWhatIsClear(String output, String expected) {
        assertThat(read(output, Map.of(), false)).isEqualTo(expected);
    }

    @Test
    void theLastDayHasOneAnswer() {
        assertThat(read("sum 4890~2=-1=0", Map.of(), true)).isEqualTo("2=-1=0 _");
        assertThat(read("Part 1: 30~Part 2: Merry Christmas", Map.of(), true)).isEqualTo("30 _");
    }

    @ParameterizedTest
    @ValueSource(strings = {"30~", "Part 1: 30~Part 2:~", "Part 1: 30~Part 2: ~~", "Part 1: 30~", "Strength: 30~"})
    void readsBlockLettersHoweverTheyAreDrawn(String before) {
        String wide = HI.replaceAll(".", "$0$0");
        for (String picture : new String[] {HI, HI.replace('.', ' ').replace('#', '\u2588'), wide}) {
            String thrice = picture.lines().map(row -> row.repeat(3) + "\n").collect(Collectors.joining());
            assertThat(read(before + thrice, Map.of(), false)).isEqualTo("30 HIHIHI");
        }
    }

    @Test
    void readsPastAStrayCellBetweenLetters() {
        assertThat(read("30~" + HI.replaceFirst("####\\.", "#####"), Map.of(), false))
                .isEqualTo("30 HI");
    }

    @Test
    void aPictureThatSpellsNothingIsItsOwnAnswer() {
        String stripes = "##..##..\n".repeat(6);
        assertThat(read("30~" + stripes, Map.of(), false)).isEqualTo("30 " + stripes.strip());
        assertThat(read(stripes + "30", Map.of(), false)).isEqualTo("? ?");
    }

    @Test
    void aPatternSettlesIt() {
        String output = "a 3 b 4~a 30 b 40~bye 7";
        assertThat(read(output, Map.of(Part.ONE, "^a (\\d+)", Part.TWO, "b (\\d+)$"), false))
                .isEqualTo("30 40");
        assertThat(read(output, both("a (\\d+) b (\\d+)"), false)).isEqualTo("30 40");
        assertThat(read(output, both("[ab] (\\d+)"), false)).isEqualTo("30 40");
        assertThat(read(output, both("c (\\d+)"), false)).isEqualTo("? ?");
        assertThat(read("a 30", both("[ab] (\\d+)"), false)).isEqualTo("30 _");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Part 1 (\"x\"): 3 [2 ms]~Part 1 (\"x\"): 30 [5 ms]", "Part 1: of 50 only 30 fit", "2~30~4~40"})
    void theReasonShowsTheLinesAndAPatternThatWorks(String output) throws IOException {
        AnswerReading reading =
                AnswerReader.read(output.replace('~', '\n'), Map.of(), false).get(Part.ONE);
        String reason = ((AnswerReading.Unclear) reading).reason();
        assertThat(reason).contains(output.split("~"));
        String setting = "{" + reason.substring(reason.lastIndexOf('\n')) + "}";
        String pattern =
                new ObjectMapper().readTree(setting).at("/answers/part1").asText();
        assertThat(read(output, Map.of(Part.ONE, pattern), false)).startsWith("30 ");
    }

    @Test
    void readsPastAFloodOfOutput() {
        String flood = "1,".repeat(100_000) + "~" + ". ".repeat(100_000) + "x~" + "at 12, 13~".repeat(50_000);
        assertThat(read(flood + "30~40", Map.of(), false)).isEqualTo("30 40");
    }

    private static Map<Part, String> both(String pattern) {
        return Map.of(Part.ONE, pattern, Part.TWO, pattern);
    }

    private static String read(String output, Map<Part, String> patterns, boolean lastDay) {
        return AnswerReader.read(output.replace('~', '\n'), patterns, lastDay).values().stream()
                .map(reading -> reading instanceof AnswerReading.Found found
                        ? found.answer()
                        : reading instanceof AnswerReading.Absent ? "_" : "?")
                .collect(Collectors.joining(" "));
    }
}
