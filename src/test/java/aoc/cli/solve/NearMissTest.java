package aoc.cli.solve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that is nearly right gives the clean file's result, or a message that names the cause. */
class NearMissTest {
    private static final String ELVES = "1\n\n2\n\n3\n";
    private static final String ANSWERS = "{\"part1\": 3, \"part2\": 6}";

    private Sandbox aoc;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        aoc = new Sandbox(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Part2", "part_2", "PART 2", "partTwo", "part2 "})
    void aRespeltKeyIsChecked(String key) {
        assertThat(testWith("{\"part1\": 3, \"" + key + "\": 7, \"part2\": \"\"}")
                        .out())
                .contains("1 passed, 1 failed");
    }

    @Test
    void theExactKeyWinsAndOtherKeysAreTheUsers() {
        Result result = testWith("{\"part2\": 6, \"Part2\": 7, \"comment\": [1]}");
        assertThat(result.out()).contains("1 passed, 0 failed");
        assertThat(result.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"prat2", "answer2", "p2", "Part2", "parms", "_part2"})
    void aKeyThatCannotBeReadIsNamed(String key) {
        Result result = testWith("{\"part1\": 3, \"" + key + "\": [7]}");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("the key \"" + key + "\" in in.json is not read");
    }

    @Test
    void settingsAreReadInAnyCase() {
        aoc.write("aoc.json", "{\"Year\": 2017, \"bundeld\": false}");
        Result result = aoc.run("run", "11", "--json");
        assertThat(result.json().at("/results/0/year").asInt()).isEqualTo(2017);
        assertThat(result.err()).contains("the key \"bundeld\" in aoc.json is not read");
    }

    @Test
    void aParameterThatIsNeverAskedForIsNamed() {
        aoc.write("in.txt", "e\n");
        aoc.write("in.json", "{\"part1\": 1, \"params\": {\"day\": 1}}");
        assertThat(aoc.run("test", "2020", "24", "--input", "in.txt").err())
                .contains("the parameter 'day' has no effect", "it asked for 'days'");
        aoc.write("in.json", "{\"Params\": {\"days\": 1}}");
        assertThat(aoc.run("run", "2020", "24", "--input", "in.txt").err()).isEmpty();
        assertThat(aoc.run("run", "1", "--sample", "--part", "1", "--param", "top=2")
                        .err())
                .contains("the parameter 'top' has no effect");
    }

    @ParameterizedTest
    @CsvSource({
        "day01,b.txt,b.txt.json",
        "day01,b.TXT,b.json",
        "day01,b.txt,b.JSON",
        "day01,b.txt,b.json.txt",
        "day1,b.txt,b.json",
        "Day01,b.txt,b.json",
        "01,b.txt,b.json"
    })
    void aNearNameIsRead(String folder, String input, String json) {
        aoc.write("samples/2022/" + folder + "/" + input, ELVES);
        aoc.write("samples/2022/" + folder + "/" + json, ANSWERS);
        aoc.write("samples/2022/day11/other.txt", "not day 1");
        Result result = aoc.run("test", "1");
        assertThat(result.out()).contains("2 passed, 0 failed");
        assertThat(result.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "samples/2022/day01/c.json",
                "samples/2022/day01/b.txt.json",
                "samples/2022/day01/example",
                "samples/2022/day01.txt",
                "inputs/2022/day1.txt",
                "inputs/2022/day01.txt.txt",
                "inputs/day01.txt"
            })
    void aFileThatIsPassedOverIsNamed(String stray) {
        aoc.write("samples/2022/day01/b.txt", ELVES);
        aoc.write("samples/2022/day01/b.json", ANSWERS);
        aoc.write(stray, "1");
        assertThat(aoc.run("test", "1").err())
                .startsWith("note: " + Path.of(stray) + " is not read")
                .hasLineCount(1);
    }

    @Test
    void pastedInvisibleCharactersDoNotFailAnAnswer() {
        assertThat(testWith("{\"part1\": \"3\u00A0\", \"part2\": \"\u200B6\"}").out())
                .contains("2 passed, 0 failed");
    }

    @Test
    void aWholeNumberMayBeWrittenWithAPoint() {
        assertThat(testWith("{\"part1\": 3.0, \"part2\": 6.5}").out()).contains("1 passed, 1 failed");
        aoc.write("aoc.json", "{\"year\": 2017.0}");
        assertThat(aoc.run("run", "11", "--json").json().at("/results/0/year").asInt())
                .isEqualTo(2017);
    }

    @Test
    void aRespeltAnswerStaysWithItsInput() {
        aoc.write("in.txt", ELVES);
        aoc.write("in.json", "{\"Part2\": 99, \"fingerprint\": \"1-1\"}");
        assertThat(aoc.run("run", "1", "--input", "in.txt", "--part", "1", "--accept")
                        .exit())
                .isZero();
        assertThat(aoc.run("test", "1", "--input", "in.txt").out()).contains("1 passed, 0 failed");
    }

    @Test
    void whatCannotBeSeenInAnInputIsPlaced() {
        aoc.write("in.txt", "A \33[1mY\n");
        assertThat(aoc.run("run", "2", "--input", "in.txt").err()).contains("line 1, column 3 holds a terminal's");
        aoc.write("in.txt", "\nA Y\nB\u00A0X\n");
        assertThat(aoc.run("run", "2", "--input", "in.txt").err()).contains("line 3, column 2 holds a no-break space");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {"part1": 3,}              | 1:12: broken JSON: remove this comma
            {"part1": 3 "part2": 6}    | 1:12: broken JSON: a comma is missing
            {"part1" 3}                | 1:10: broken JSON: expected a colon
            {part1: 3}                 | 1:2: broken JSON: expected a key in double quotes
            {'part1': 3}               | 1:2: broken JSON: use plain double quotes ("), not single
            {"part1": \u201C3\u201D}   | 1:11: broken JSON: use plain double quotes ("), not curly
            {"part1": CMZ}             | 1:11: broken JSON: put this value in double quotes
            {"part1": 007}             | 1:11: broken JSON: put this value in double quotes
            {"part1": 2=-1}            | 1:12: broken JSON: put this value in double quotes
            {"part1": }                | 1:11: broken JSON: a value is missing
            {"part1":\u00A03}          | 1:10: broken JSON: this is a no-break space
            {"part1": 3} // mine       | 1:14: broken JSON: comments are not allowed
            {"part1": "3}              | 1:14: broken JSON: the file ends too soon; a closing " is missing
            {"part1": 3                | 1:12: broken JSON: the file ends too soon; a closing } is missing
            {"part1": "a\\q"}          | 1:13: broken JSON: inside quotes, write a backslash
            {"part1": 3}}              | 1:13: broken JSON: this } closes nothing
            ```json                    | 1:1: broken JSON: delete the lines of ```
            <<<<<<< HEAD               | 1:1: broken JSON: git left a merge conflict
            """)
    void brokenJsonIsSaidPlainly(String json, String message) {
        Result result = testWith(json);
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.err()).startsWith("in.json:" + message);
    }

    @Test
    void whatIsNotTextIsNamedAndNotSolved() {
        byte[] noise = new byte[300];
        new Random(1).nextBytes(noise);
        String bytes = new String(noise, ISO_8859_1).replace('\0', '\1');
        assertThat(refusalOf("\0GITCRYPT\0" + bytes)).contains("encrypted by git-crypt", "`git-crypt unlock`");
        assertThat(refusalOf("version https://git-lfs.github.com/spec/v1\noid sha256:ab\nsize 9\n"))
                .contains("Git LFS pointer", "`git lfs pull`");
        assertThat(refusalOf(bytes)).contains("binary data");
        assertThat(refusalOf("a\0" + bytes)).contains("binary data");
        assertThat(refusalOf("1\n".repeat(200) + "\0")).contains("binary data");
        assertThat(refusalOf("{\\rtf1\\ansi 1}")).contains("rich text");
        aoc.write("inputs/2022/day01.json", ("\0GITCRYPT\0" + bytes).getBytes(ISO_8859_1));
        assertThat(refusalOf(ELVES)).contains("day01.json: this file is still encrypted by git-crypt");
    }

    private String refusalOf(String bytes) {
        aoc.write("inputs/2022/day01.txt", bytes.getBytes(ISO_8859_1));
        Result result = aoc.run("run", "1");
        assertThat(result.exit()).isEqualTo(3);
        return result.err();
    }

    private Result testWith(String json) {
        aoc.write("in.txt", ELVES);
        aoc.write("in.json", json);
        return aoc.run("test", "1", "--input", "in.txt");
    }
}
