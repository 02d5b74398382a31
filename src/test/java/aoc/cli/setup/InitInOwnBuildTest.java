package aoc.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitInOwnBuildTest {
    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle"})
    void theTestIsWrittenOnlyOnceTheBuildCanCompileIt(String build, @TempDir Path folder) {
        Sandbox aoc = new Sandbox(folder);
        aoc.write(build, "mine");
        String advice = aoc.run("init").out();
        assertThat(advice).contains(build + " is your own build", "/.aoc/aoc-library.jar", "junit-jupiter");
        assertThat(aoc.read(build)).isEqualTo("mine");
        assertThat(aoc.work.resolve("src")).doesNotExist();

        aoc.write(build, advice);
        assertThat(aoc.run("init").out())
                .contains("created  src/test/java/DaysTest.java")
                .doesNotContain("own build");
        assertThat(aoc.work.resolve("pom.xml").toFile().exists()).isEqualTo(build.equals("pom.xml"));
    }
}
