package aoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
    private Shell shell;
    private Path checkout;
    private String launcher;

    @BeforeEach
    void copyTheProject(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        checkout = shell.checkout("a checkout");
        Path link = shell.files.work.resolve("linked aoc");
        launcher = Files.createSymbolicLink(link, Path.of("../a checkout/scripts/aoc"))
                .toString();
    }

    @Test
    void buildsOnlyWhenItMust() throws Exception {
        cutWhatOtherTestsCover();
        Path sources = checkout.resolve("src/main/java/aoc");
        Files.writeString(Files.createDirectories(sources.resolve("y2098")).resolve("Day01.java"), "a user's, broken");
        Files.writeString(
                Files.createDirectories(sources.resolve("kitchen")).resolve("Mine.java"),
                "package aoc.kitchen; class Mine {}");
        Files.writeString(
                Files.createDirectories(sources.resolve("y2097")).resolve("Beside.java"),
                "package aoc.y2097; class Beside {}");
        Files.writeString(checkout.resolve("src/main/resources/aoc/bundled.txt"), "y2097\n", StandardOpenOption.APPEND);
        Result first = shell.run(launcher, "run", "14");
        assertThat(first.err()).startsWith("aoc: building");
        assertThat(first.out()).startsWith("2022 day 14").contains("24 (sample)", "93 (sample)");
        try (ZipFile jar = new ZipFile(checkout.resolve("target/aoc.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("aoc/y2022/Day14.class", "aoc/y2020/Day24Picture.class", "aoc/y2097/Beside.class")
                    .doesNotContain("aoc/kitchen/Mine.class");
        }
        Files.writeString(sources.resolve("kitchen/Mine.java"), "// edited", StandardOpenOption.APPEND);

        shell.files.write("my input.txt", "1\n\n2\n\n3\n");
        Result second = shell.run(launcher, "run", "1", "--input", "my input.txt");
        assertThat(second.err()).isEmpty();
        assertThat(second.out()).contains("part 2  6");
        assertThat(shell.run(launcher, "run", "26").exit()).isEqualTo(2);

        Path day14 = checkout.resolve("src/main/java/aoc/y2022/Day14.java");
        Files.writeString(day14, "oops", StandardOpenOption.APPEND);
        Result edited = shell.run(launcher, "run", "13-14");
        assertThat(edited.err()).contains("Day14.java:", "error:").doesNotContain("building");
        assertThat(edited.out()).containsPattern("13 .*✓").containsPattern("14 +error");

        Files.delete(checkout.resolve("target/aoc.jar"));
        Result withoutDays = shell.run(launcher, "run", "13");
        assertThat(withoutDays.err()).startsWith("aoc: building");
        assertThat(withoutDays.exit()).as(withoutDays.err()).isZero();

        Files.writeString(checkout.resolve("src/main/java/aoc/cli/Main.java"), "oops", StandardOpenOption.APPEND);
        Result broken = shell.run(launcher, "run", "14");
        assertThat(broken.exit()).isEqualTo(1);
        assertThat(broken.err()).contains("aoc: building", "Main.java", "the build failed");
    }

    /** {@link InstallIT} builds every year, and {@link ReleaseArchiveIT} makes a class-data archive. */
    private void cutWhatOtherTestsCover() throws Exception {
        Path list = checkout.resolve("src/main/resources/aoc/bundled.txt");
        List<String> kept = new ArrayList<>();
        for (String line : Files.readAllLines(list)) {
            if (line.matches("y(?!2020|2022)\\d{4}.*")) {
                shell.run(
                        "rm",
                        "-rf",
                        checkout.resolve("src/main/java/aoc/" + line.substring(0, 5))
                                .toString());
            } else {
                kept.add(line);
            }
        }
        Files.write(list, kept);
        // With a file in the folder's place, the launcher makes no archive.
        Files.createFile(Files.createDirectory(checkout.resolve("target")).resolve("archives"));
        shell.variables.put("AOC_JAVA_OPTS", QuickJvm.words());
    }

    @Test
    void namesWhatIsMissing() throws Exception {
        String script = checkout.resolve("scripts/aoc").toString();
        shell.variables.put("PATH", shell.files.home.toString());
        assertThat(shell.run(script, "run", "14").err()).contains("Maven is needed");
        shell.variables.put("JAVA_HOME", "/nowhere");
        assertThat(shell.run(script, "run", "14").err()).contains("JAVA_HOME is /nowhere");
        shell.variables.remove("JAVA_HOME");
        assertThat(shell.run(script, "run", "14").err()).contains("no JDK found");
    }
}
