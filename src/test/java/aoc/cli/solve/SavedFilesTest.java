package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people save them are read, and bad ones are refused with their place. */
class SavedFilesTest {
    private static final String CRATES = "    [B]\n[A] [C]\n 1   2 \n\nmove 1 from 2 to 1\n";

    private Sandbox aoc;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        aoc = new Sandbox(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void everyEncodingGivesTheSameAnswer(Charset charset, boolean marked) {
        String mark = marked ? "\uFEFF" : "";
        aoc.write("in.txt", (mark + ("\n" + CRATES + "\n").replace("\n", " \r\n")).getBytes(charset));
        aoc.write("in.json", (mark + "\r\n{\"part1\": \"BC\"} \r\n").getBytes(charset));
        assertThat(aoc.run("test", "5", "--input", "in.txt").out()).endsWith("1 passed, 0 failed\n");
    }

    @Test
    void aMalformedLineIsShownWithACaret() {
        aoc.write("in.txt", "\n498,4 -> 498,6\n503,4 -> x\n");
        assertThat(refusal()).isEqualTo("in.txt:3:10: expected a number, found 'x'\n  503,4 -> x\n           ^\n");
    }

    @Test
    void aLongLineIsCutAroundTheFault() {
        aoc.write("in.txt", "1,1 -> ".repeat(100) + "\033" + "1,1 -> ".repeat(100));
        String refusal = refusal();
        assertThat(refusal).contains("colour code").doesNotContain("\033");
        assertThat(refusal.replaceFirst("note: .*\n", ""))
                .startsWith("in.txt:1:701:")
                .hasSizeLessThan(250);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                    | is empty
            Puzzle inputs differ by user.  Please log in.         | "please log in" reply
            <!DOCTYPE html><html>                                 | a web page
            404 Not Found                                         | server's error
            A Y                                                   | expected a number
            """)
    void whatIsNotAnInputIsNamed(String text, String message) {
        aoc.write("in.txt", text);
        assertThat(refusal()).startsWith("in.txt:1:1: ").contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"part1": "1",}   | in.json:1:14: broken JSON
            {"part1": "1"     | in.json:1:14: broken JSON
            {"part1": [1]}    | in.json:1:11: expected a string or a number
            {"params": 3}     | in.json:1:12: expected a JSON object
            {} {}             | in.json:1:4: expected the end
            """)
    void brokenJsonIsPlaced(String json, String message) {
        aoc.write("in.txt", "1,1 -> 1,2");
        aoc.write("in.json", json);
        assertThat(refusal()).startsWith(message).doesNotContain("REDACTED");
    }

    @Test
    void aMissingFileAndAFolderAreRefused() throws Exception {
        assertThat(refusal()).contains("in.txt: cannot read it: no such file");
        Files.createDirectory(aoc.work.resolve("in.txt"));
        assertThat(refusal()).contains("in.txt: this is a folder");
    }

    @Test
    void over64MebibytesAreRefused() throws Exception {
        try (RandomAccessFile file =
                new RandomAccessFile(aoc.write("in.txt", "").toFile(), "rw")) {
            file.setLength((64 << 20) + 1);
        }
        assertThat(refusal()).contains("64 MiB");
        aoc.in = new InputStream() {
            @Override
            public int read() {
                return '1';
            }
        };
        Result endless = aoc.run("run", "1", "--input", "-");
        assertThat(endless.exit()).isEqualTo(3);
        assertThat(endless.err()).contains("standard input", "64 MiB");
    }

    private String refusal() {
        Result result = aoc.run("run", "14", "--input", "in.txt");
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.out()).doesNotContain("part 1");
        return result.err();
    }
}
