package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShowCommandTest {
    private static final int RED = 0xFFFF0000;

    private Sandbox aoc;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.write("inputs/2022/day01.txt", "#.\n.#\n");
    }

    private void drawing(String body) {
        aoc.write("src/main/java/aoc/y2022/Day01.java", """
                package aoc.y2022;
                import aoc.api.*;
                public class Day01 implements Solution<Input>, Picture {
                    static int calls;
                    public Input parse(Input input) { return input; }
                    public void draw(Input input, int part, Canvas canvas) { %s }
                }""".formatted(body));
    }

    @Test
    void aPipeGetsACharacterForEachCellAndNothingElse() {
        assertThat(aoc.run("show", "14").out()).startsWith("......+...\n").endsWith(".o.ooooo#.\n#########.\n");
        Result second = aoc.run("show", "14", "--part", "2", "--animate");
        assertThat(second.out().chars().filter(symbol -> symbol == 'o')).hasSize(93);
        assertThat(second.out()).matches("[o#.\n]+");
        assertThat(second.err()).contains("on the sample", "needs a terminal");
    }

    @ParameterizedTest
    @CsvSource({"20, 8, true", "80, 24, true", "200, 9, true", "20, 8, false"})
    void aTerminalGetsColourThatFits(int columns, int rows, boolean unicode) {
        aoc.terminal = true;
        aoc.unicode = unicode;
        aoc.variables.put("COLUMNS", "" + columns);
        aoc.variables.put("LINES", "" + rows);
        String out = aoc.run("show", "14", "--part", "2").out();
        assertThat(out).contains("\033[48;5;");
        assertThat(out.contains("▀")).isEqualTo(unicode);
        List<String> lines = out.replaceAll("\033\\[[\\d;]*m", "").lines().toList();
        assertThat(lines).hasSizeBetween(rows / 2, rows - 1);
        assertThat(lines.subList(0, lines.size() - 1)).allMatch(line -> line.length() <= columns);
    }

    @Test
    void anAnimationNeverErasesAndRestoresTheScreenEvenIfThePictureThrows() {
        aoc.terminal = true;
        aoc.variables.putAll(Map.of("COLUMNS", "40", "LINES", "10"));
        drawing(
                "canvas.set(0, 0, 'a'); canvas.frame(); canvas.set(1, 0, 'b'); canvas.frame(); int fault = 1 / (1 - calls++);");
        Result result = aoc.run("show", "1", "--animate");
        assertThat(result.out())
                .startsWith("\033[?1049h\033[?25l")
                .containsOnlyOnce("\033[2J")
                .endsWith("\033[?25h\033[?1049l");
        assertThat(result.err()).contains("ArithmeticException", "Day01.draw").doesNotContain("PictureRun");
        assertThat(result.exit()).isEqualTo(1);
    }

    @Test
    void aPngHasCrispCellsInTheirOwnColours() throws IOException {
        drawing("canvas.colour('#', 0xFF0000); canvas.set(input.lines()); canvas.set(-1, 0, 'x', 0x00FF00);");
        assertThat(aoc.run("show", "1").out()).isEqualTo("x#.\n..#\n");
        aoc.run("show", "1", "--out", "new/a.png");
        BufferedImage image = ImageIO.read(aoc.work.resolve("new/a.png").toFile());
        int cell = image.getHeight() / 4;
        assertThat(pixels(image).distinct()).hasSize(3);
        assertThat(pixels(image).filter(colour -> colour == RED)).hasSize(2 * cell * cell);
        assertThat(image.getRGB(cell, cell)).isEqualTo(0xFF00FF00);
    }

    @Test
    void aGifSpreadsItsFramesEvenlyAndEndsOnTheFinalState() throws IOException {
        drawing("for (int i = 0; i < 10_000; i++) { canvas.set(i % 100, i / 100, 'o', 0xFF0000); canvas.frame(); }");
        aoc.run("show", "1", "--out", "a.gif", "--frames", "5");
        int cell = 7;
        assertThat(redPixelsByFrame(aoc.work.resolve("a.gif")))
                .map(red -> red / cell / cell)
                .containsExactly(1L, 2501L, 5001L, 7501L, 10_000L);
    }

    @Test
    void aPictureOfManyColoursOrManyRowsLosesNoCell() throws IOException {
        drawing("for (int y = 0; y < 3000; y++) canvas.set(0, y, 'o', 0x808080 | y * 2654435);");
        aoc.run("show", "1", "--out", "a.png");
        BufferedImage image = ImageIO.read(aoc.work.resolve("a.png").toFile());
        assertThat(image.getWidth()).isGreaterThan(image.getHeight());
        int cell = 14;
        assertThat(pixels(image).filter(colour -> colour != image.getRGB(0, 0)).count())
                .isEqualTo(3000 * cell * cell);
    }

    @Test
    void aHexagonHasPointsAtTopAndBottomAndThreeQuartersOfItsBox() throws IOException {
        drawing("canvas.hexagons(); canvas.set(0, 0, '.'); canvas.set(0, 1, '#', 0xFF0000); canvas.set(0, 2, '.');");
        assertThat(aoc.run("show", "1").out()).isEqualTo(". .\n # \n. .\n");
        aoc.run("show", "1", "--out", "a.png");
        BufferedImage image = ImageIO.read(aoc.work.resolve("a.png").toFile());
        int[] widths = IntStream.range(0, image.getHeight())
                .map(y -> (int) IntStream.range(0, image.getWidth())
                        .filter(x -> image.getRGB(x, y) == RED)
                        .count())
                .filter(width -> width > 0)
                .toArray();
        int widest = Arrays.stream(widths).max().orElseThrow();
        assertThat(List.of(widths[0], widths[widths.length - 1])).allMatch(width -> width < 5);
        assertThat((double) Arrays.stream(widths).sum() / widest / widths.length)
                .isBetween(0.72, 0.78);
    }

    @Test
    void whatCannotBeDrawnIsExplainedAndLeavesAnOldFileAlone() {
        assertThat(aoc.run("show", "2").err()).contains("2022 days 9, 10, 12, 14, 17, 22, 23, 24; ", "2020 day 24");
        assertThat(aoc.run("show", "14", "--out", "a.jpg").exit()).isEqualTo(2);
        aoc.write("far.txt", "0,5 -> 2000000000,5");
        assertThat(aoc.run("show", "14", "--input", "far.txt").err()).contains("16 million cells");
        assertThat(aoc.run("show", "14", "--out", "far.txt/a.png").exit()).isEqualTo(3);
        aoc.write("a.gif", "old");
        drawing("canvas.set(calls++, 0, 'x');");
        assertThat(aoc.run("show", "1", "--out", "a.gif").err()).contains("must draw the same each time");
        assertThat(aoc.read("a.gif")).isEqualTo("old");
        assertThat(aoc.work).isDirectoryNotContaining("glob:**.tmp");
        drawing("");
        assertThat(aoc.run("show", "1").err()).contains("is blank");
    }

    @Test
    void aFileThatIsALinkStaysOne() throws IOException {
        aoc.write("real.png", "old");
        Path link = Files.createSymbolicLink(aoc.work.resolve("link.png"), Path.of("real.png"));
        assertThat(aoc.run("show", "14", "--out", "link.png").exit()).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(ImageIO.read(aoc.work.resolve("real.png").toFile())).isNotNull();
    }

    @Test
    void aPictureThatCannotBeMadeIsExplainedAsADayIs() {
        drawing("");
        aoc.write("src/main/java/aoc/y2022/Day01Picture.java", """
                package aoc.y2022;
                public class Day01Picture extends Day01 { Day01Picture(int size) {} }""");
        assertThat(aoc.run("show", "1").err()).contains("Day01Picture needs a constructor with no parameters");
    }

    private static IntStream pixels(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
    }

    /** Lays each frame over those before, as a viewer does. */
    private static List<Long> redPixelsByFrame(Path gif) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            BufferedImage screen =
                    new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
            List<Long> counts = new ArrayList<>();
            for (int i = 0; i < reader.getNumImages(true); i++) {
                var tree = (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                var place = (IIOMetadataNode)
                        tree.getElementsByTagName("ImageDescriptor").item(0);
                int left = Integer.parseInt(place.getAttribute("imageLeftPosition"));
                int top = Integer.parseInt(place.getAttribute("imageTopPosition"));
                screen.getGraphics().drawImage(reader.read(i), left, top, null);
                counts.add(pixels(screen).filter(colour -> colour == RED).count());
            }
            return counts;
        }
    }
}
