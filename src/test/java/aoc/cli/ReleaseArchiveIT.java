package aoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox.Result;
import aoc.cli.solve.OwnDaysTest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The path of a new user who has a JDK and the archive that {@code mvn package} made. */
class ReleaseArchiveIT {
    @Test
    void unpackedInAFolderWithASpaceItSolvesADayWithoutMaven(@TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        String name = shell.aoc("--version").out().strip().replace(' ', '-');
        Path tools = Files.createDirectory(folder.resolve("my tools"));
        Result unpacked = shell.run(
                "tar", "-xzf", Shell.JAR.resolveSibling(name + ".tar.gz").toString(), "-C", "" + tools);
        assertThat(unpacked.exit()).as(unpacked.err()).isZero();
        Path release = tools.resolve(name);

        Path maven = Files.createDirectory(folder.resolve("first")).resolve("mvn");
        Files.writeString(maven, "#!/bin/sh\ntouch \"$0.ran\"\nexit 1\n");
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        shell.variables.put("PATH", maven.getParent() + ":" + shell.variables.get("PATH"));

        String aoc = release.resolve("bin/aoc").toString();
        shell.run(aoc, "init", "--year", "2022");
        shell.run(aoc, "new", "1");
        shell.files.write("src/main/java/aoc/y2022/Day01.java", OwnDaysTest.day(1, "return text.length();"));
        shell.files.write("samples/2022/day01/example.txt", "abc");
        shell.files.write("samples/2022/day01/example.json", "{\"part1\": \"3\"}");
        assertThat(shell.run(aoc, "test", "1").out()).endsWith("1 passed, 0 failed\n");
        assertThat(maven.resolveSibling("mvn.ran")).doesNotExist();
        assertThatAPlainRunLoadsOnlyArchivedClasses(aoc, new Shell(Files.createDirectory(folder.resolve("plain"))));

        assertThat(release.resolve("share/bash-completion/completions/aoc"))
                .content()
                .contains("complete -F");
        assertThat(release.resolve("share/zsh/site-functions/_aoc")).content().startsWith("#compdef aoc\n");
        assertThat(release.resolve("share/fish/vendor_completions.d/aoc.fish"))
                .content()
                .contains("-l accept");
        assertThat(release.resolve("bin/aoc.cmd"))
                .content()
                .startsWith("@echo off\r\n")
                .doesNotContainPattern("[^\r]\n");
        try (ZipFile zip = new ZipFile(Shell.JAR.resolveSibling(name + ".zip").toFile())) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .contains(name + "/bin/aoc.cmd", name + "/share/aoc/aoc.jar", name + "/LICENSE")
                    .allSatisfy(entry -> assertThat(tools.resolve(entry)).isRegularFile());
        }
    }

    /** Left to itself, JDK 17 archives no class from a jar whose path has a space. */
    private static void assertThatAPlainRunLoadsOnlyArchivedClasses(String aoc, Shell shell) throws Exception {
        shell.files.write("inputs/2022/day14.txt", "498,4 -> 498,6 -> 496,6\n");
        shell.variables.put("AOC_JAVA_OPTS", "-verbose:class");
        assertThat(shell.run(aoc, "run", "14").out())
                .contains("aoc.y2022.Day14 source: shared objects file")
                .doesNotContain("source: file:", "$$Lambda", "JsonFactory");
    }
}
