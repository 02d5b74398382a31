package aoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Maven compiles every source for the tests, so a line missing from the list would show only in the launcher's jar. */
class BundledListTest {
    private static final Path SOURCES = Path.of("src/main/java/aoc");

    private static List<String> listed() throws IOException {
        return Files.readAllLines(Path.of("src/main/resources/aoc/bundled.txt")).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    @Test
    void eachLineIsAFolderOrADay() throws IOException {
        assertThat(listed())
                .doesNotHaveDuplicates()
                .allMatch(line -> line.matches("[a-z]{2,}|y\\d{4}(/Day\\d\\d)?"))
                .allMatch(line -> Files.exists(SOURCES.resolve(line.contains("/") ? line + ".java" : line)));
    }

    /** A folder with no {@code package-info.java} may be a user's own. */
    @Test
    void eachDocumentedPackageIsListed() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            List<String> documented = files.filter(file -> file.endsWith("package-info.java"))
                    .map(file -> SOURCES.relativize(file).getName(0).toString())
                    .distinct()
                    .toList();
            assertThat(listed().stream().map(line -> line.split("/")[0])).containsAll(documented);
        }
    }
}
