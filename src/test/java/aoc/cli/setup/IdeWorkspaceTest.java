package aoc.cli.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an IDE finds in a workspace. */
class IdeWorkspaceTest {
    private static final Path SOURCES = Path.of("src/main/java");
    private static final String TEMPLATE = "Day.java.template";
    private static final String DAY = "src/main/java/aoc/y2025/Day03.java";
    private static final String LIBRARY = ".aoc/aoc-library.jar";
    private static final String UNPACKED = "target/generated-sources/aoc-library/";

    private Sandbox aoc;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.run("init", "--year", "2025");
    }

    @Test
    void theTemplateImportsEveryPackageOfTheKit() throws IOException {
        assertThat(typesIn(SOURCES, "aoc/kit"))
                .map(type -> type.substring(0, type.lastIndexOf('/')).replace('/', '.'))
                .isNotEmpty()
                .isSubsetOf(wildcards());
    }

    @Test
    void noTwoImportsOfTheTemplateOfferTheSameName() throws IOException {
        List<String> names = new ArrayList<>(List.of("Ide"));
        for (String name :
                Stream.concat(wildcards().stream(), Stream.of("java.lang")).toList()) {
            Path root = name.startsWith("aoc.") ? SOURCES : Path.of(URI.create("jrt:/java.base"));
            String folder = name.replace('.', '/');
            for (String type : typesIn(root, folder)) {
                String simple = type.substring(folder.length() + 1);
                if (simple.matches("\\w+") && isPublic(name + "." + simple)) {
                    names.add(simple);
                }
            }
        }
        assertThat(names).contains("Grid", "Collectors", "String").doesNotHaveDuplicates();
    }

    @Test
    void theLibraryHasEveryTypeOfTheApiAndTheKitWithItsSource() throws IOException {
        List<String> types = new ArrayList<>(typesIn(SOURCES, "aoc/api"));
        types.addAll(typesIn(SOURCES, "aoc/kit"));
        try (ZipFile jar = new ZipFile(aoc.work.resolve(LIBRARY).toFile())) {
            List<String> entries = jar.stream().map(ZipEntry::getName).toList();
            for (String type : types) {
                assertThat(entries).contains(type + ".class", type + ".java");
                assertThat(aoc.work.resolve(UNPACKED + type + ".java"))
                        .hasSameBinaryContentAs(SOURCES.resolve(type + ".java"));
            }
        }
    }

    @Test
    void aSourceThatTheLibraryNoLongerHasIsRemoved() {
        aoc.write(UNPACKED + "aoc/kit/Gone.java", "");
        aoc.write("target/generated-sources/mine/Kept.java", "");
        aoc.run("init");
        assertThat(aoc.work.resolve(UNPACKED + "aoc/kit/Gone.java")).doesNotExist();
        assertThat(aoc.work.resolve("target/generated-sources/mine/Kept.java")).exists();
    }

    @Test
    void theReleasedTemplateIsRenewedUnlessItWasEdited() throws IOException {
        String current = aoc.read(TEMPLATE);
        String released = Files.readString(Path.of("src/main/resources/aoc/workspace/Day.java.template.1"));
        aoc.write(TEMPLATE, released.replace("\n", "\r\n"));
        assertThat(aoc.run("init").out()).contains("updated");
        assertThat(aoc.read(TEMPLATE)).isEqualTo(current);
        aoc.write(TEMPLATE, released + "// mine\n");
        aoc.run("init");
        assertThat(aoc.read(TEMPLATE)).isEqualTo(released + "// mine\n");
    }

    @Test
    void theMainsOfADayAreNotTakenForOtherPrograms() {
        for (String day : List.of("1", "2", "3")) {
            aoc.run("new", day);
        }
        assertThat(aoc.run("init").out()).doesNotContain("\"main\"", "would run");
        aoc.write("aoc.json", "{\"year\": 2025}");
        assertThat(aoc.run("init").out()).doesNotContain("\"main\"", "would run");
    }

    /** The API is compiled into the days' folder, as IntelliJ does it. */
    @Test
    void aDayStartsFromAnyFolderAndEachSampleAfresh(@TempDir Path elsewhere) throws Exception {
        aoc.run("new", "3");
        aoc.write(
                DAY,
                aoc.read(DAY)
                        .replaceFirst("return UNIMPLEMENTED;", "return total += lines.size(); } static int total; {"));
        aoc.write("samples/2025/day03/sample.txt", "a\nb\n");
        aoc.write("samples/2025/day03/sample.json", "{\"part1\": \"2\"}");
        aoc.write("samples/2025/day03/second.txt", "a\n");
        aoc.write("samples/2025/day03/second.json", "{\"part1\": \"7\"}");
        String classes = aoc.work.resolve("target/classes").toString();
        String library = aoc.work.resolve(LIBRARY).toString();
        String api = SOURCES.resolve("aoc/api/Solution.java").toString();
        String day = aoc.work.resolve(DAY).toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", library, "-d", classes, api, day))
                .isZero();
        String path = String.join(File.pathSeparator, classes, library, System.getProperty("java.class.path"));

        assertThat(start(path, "OnSamples", elsewhere))
                .contains("part 1: 2  (right", "part 1: 1  (wrong, expected 7", "part 2: unimplemented");
        assertThat(start(path, "OnInput", elsewhere)).contains("no input", "aoc fetch 2025/3");
        aoc.write("inputs/2025/day03.txt", "a\nb\nc\n");
        assertThat(start(path, "OnInput", elsewhere)).contains("part 1: 3  (");
    }

    private static String start(String classPath, String main, Path folder) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(java, "-Xmx64m", "-cp", classPath, "aoc.y2025.Day03$" + main)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log, UTF_8);
    }

    private List<String> wildcards() {
        return aoc.read(TEMPLATE)
                .lines()
                .filter(line -> line.endsWith(".*;"))
                .map(line -> line.replaceAll("^import |\\.\\*;$", ""))
                .toList();
    }

    /** Paths from the root, without their endings. */
    private static List<String> typesIn(Path root, String folder) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(path -> path.matches("[\\w/$]+\\.(java|class)"))
                    .map(path -> path.replaceFirst("\\.\\w+$", ""))
                    .toList();
        }
    }

    private boolean isPublic(String type) {
        try {
            return Modifier.isPublic(
                    Class.forName(type, false, getClass().getClassLoader()).getModifiers());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
