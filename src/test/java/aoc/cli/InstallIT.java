package aoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox.Result;
import aoc.cli.solve.OwnDaysTest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The path of a new user, from a clone to a passing sample. */
class InstallIT {
    @Test
    void anInstalledCopyOutlivesItsCloneAndMakesAWorkspaceThatMavenTests(@TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        String origin = shell.checkout("origin").toString();
        shell.run("git", "-C", origin, "init");
        shell.run("git", "-C", origin, "add", ".");
        shell.run(
                "git",
                "-C",
                origin,
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.org",
                "commit",
                "-m",
                "all");
        Path clone = folder.resolve("a clone");
        shell.run("git", "clone", "file://" + origin, clone.toString());
        // With CDPATH set, a cd by a relative name would go to this other checkout.
        Path other = Files.createDirectories(folder.resolve("other/scripts")).getParent();
        Result installed =
                shell.run("sh", "-c", "cd \"$1\" && CDPATH=$2 scripts/install", "-", clone.toString(), "" + other);
        assertThat(installed.exit()).as(installed.err()).isZero();
        assertThat(clone.resolve("target/install")).isDirectoryNotContaining("glob:**.zip");
        shell.run("rm", "-r", clone.toString(), origin);

        Path prefix = shell.files.home.resolve(".local");
        assertThat(prefix.resolve("share/zsh/site-functions/_aoc")).content().contains("--against-bundled");
        assertThat(prefix.resolve("share/fish/vendor_completions.d/aoc.fish"))
                .content()
                .contains("-l accept");
        String completion =
                prefix.resolve("share/bash-completion/completions/aoc").toString();
        assertThat(shell.run("bash", "-c", ". \"$0\"; complete -p aoc", completion)
                        .out())
                .contains("-F");

        String aoc = prefix.resolve("bin/aoc").toString();
        shell.run(aoc, "init", "--year", "2022");
        shell.run(aoc, "new", "1");
        shell.files.write("src/main/java/aoc/y2022/Day01.java", OwnDaysTest.day(1, "return text.length();"));
        shell.files.write("samples/2022/day01/example.txt", "abc");
        shell.files.write("samples/2022/day01/example.json", "{\"part1\": \"3\"}");
        assertThat(shell.run(aoc, "test", "1").out()).endsWith("1 passed, 0 failed\n");
        assertThat(shell.run("mvn", "-B", "test").out()).contains("Tests run: 1, Failures: 0", "BUILD SUCCESS");

        try (var archives = Files.list(prefix.resolve("share/aoc/archives"))) {
            Path archive = archives.findFirst().orElseThrow().resolve("aoc.jsa");
            Files.delete(archive);
            Files.writeString(archive, "not an archive");
        }
        Result despiteTheArchive = shell.run(aoc, "run", "1", "--sample", "--json");
        assertThat(despiteTheArchive.err()).isEmpty();
        assertThat(despiteTheArchive.json().at("/results/0/part1/answer").asText())
                .isEqualTo("3");
    }
}
