package aoc.compat;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.compat.Transcript.Step;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Records what the jar of a release does, for {@link ReleasesTest}. docs/development.md has the command. */
@EnabledIfSystemProperty(named = "jar", matches = ".+")
class RecordRelease {
    /** Only one {@code submit} may reach the site. What is stored must stop each of the others. */
    private static final List<String> COMMANDS = List.of(
            "run 1 --json",
            "run 2021 1-2 --part 1 --json",
            "run 1 --sample --param crates=2 --json",
            "test 1 --json",
            "test 2 --json",
            "run 1 --input samples/2021/day01/broken.in --json",
            "run 1 --input missing.txt --json",
            "run 2022 14 --json",
            "run 26",
            "list --json",
            "show 1",
            "bench 1 --time 0.2 --compare before --json",
            "fetch 1",
            "submit 1 --part 1 --answer 4",
            "submit 1 --answer 4",
            "submit 1 --answer 2",
            "submit 1 --answer 900",
            "submit 1 --answer 50",
            "submit 2 --answer 8",
            "submit 1 --answer 5",
            "submit 1 --answer 5");

    private final Path jar = Path.of(System.getProperty("jar")).toAbsolutePath();
    private final Release release = new Release(System.getProperty("release"));

    @Test
    void record(@TempDir Path folder) throws Exception {
        assertThat(release.transcript()).as("a release is recorded once").doesNotExist();
        String junit = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().matches("(junit|opentest4j|apiguardian).*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
        recordSignatures(junit);
        Sandbox sandbox = new Sandbox(folder.resolve("commands"));
        try (PuzzleSite site = new PuzzleSite(sandbox)) {
            store(sandbox, site);
            Release.copy(sandbox.work, release.workspace());
            site.verdict = PuzzleSite.saying(Transcript.VERDICT);
            site.mock.requests.clear();
            Transcript transcript = new Transcript(Instant.now().toString(), new ArrayList<>());
            for (String command : COMMANDS) {
                transcript.steps().add(Step.of(command, aoc(sandbox, command), site));
            }
            Files.writeString(
                    release.transcript(),
                    new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(transcript) + "\n");
        }
        Map<Path, String> outputs = Programs.outputs(release, jar + File.pathSeparator + junit, folder);
        for (Map.Entry<Path, String> output : outputs.entrySet()) {
            Files.writeString(output.getKey(), output.getValue());
        }
    }

    private void recordSignatures(String junit) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : (jar + File.pathSeparator + junit).split(File.pathSeparator)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        SortedSet<String> lines = new TreeSet<>();
        try (ZipFile zip = new ZipFile(jar.toFile());
                URLClassLoader loader =
                        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String entry : zip.stream().map(ZipEntry::getName).toList()) {
                String name = entry.replace(".class", "").replace('/', '.');
                if (entry.endsWith(".class") && Signatures.isPromised(name)) {
                    lines.addAll(Signatures.of(Class.forName(name, false, loader)));
                }
            }
        }
        Files.writeString(release.signatures(), String.join("\n", lines) + "\n");
    }

    /** Leaves day 1 with a star, three wrong guesses and a benchmark, and day 2 with accepted answers and a lockout. */
    private void store(Sandbox sandbox, PuzzleSite site) throws Exception {
        expect(0, sandbox, "init");
        Release.copy(release.workspace().resolve("src"), sandbox.work.resolve("src"));
        sandbox.write("aoc.json", sandbox.read("aoc.json").replaceAll("20\\d\\d", "2021"));
        sandbox.write("samples/2021/day01/broken.in", "1\n\nx\n");
        sandbox.write("samples/2021/day01/two.txt", "7\n\n8\n\n9\n");
        sandbox.write("samples/2021/day01/two.json", "{\"part2\": \"17\", \"params\": {\"crates\": 2}}\n");
        expect(0, sandbox, "fetch 1-2");
        expect(0, sandbox, "run 2 --accept");
        site.verdict = PuzzleSite.saying("That's not the right answer. Please wait 10 minutes before trying again.");
        expect(1, sandbox, "submit 2 --answer 7");
        site.verdict = PuzzleSite.saying(PuzzleSite.RIGHT);
        site.stars = 1;
        expect(0, sandbox, "submit 1");
        guess(sandbox, site, 4, "; your answer is too low");
        guess(sandbox, site, 100, "; your answer is too high");
        guess(sandbox, site, 50, "");
        expect(0, sandbox, "bench 1 --time 0.2 --save before");
        // These are not data of the user's, and a .gitignore would hide the rest from this repository.
        for (String file : List.of(".gitignore", "inputs/.gitignore", ".aoc/aoc-library.jar", "pom.xml")) {
            Files.deleteIfExists(sandbox.work.resolve(file));
        }
    }

    private void guess(Sandbox sandbox, PuzzleSite site, int answer, String hint) throws Exception {
        site.verdict =
                PuzzleSite.saying("That's not the right answer" + hint + ". Please wait 1 second before trying again.");
        expect(1, sandbox, "submit 1 --wait --answer " + answer);
    }

    private void expect(int exit, Sandbox sandbox, String command) throws Exception {
        Result result = aoc(sandbox, command);
        assertThat(result.exit()).as("%s: %s", command, result).isEqualTo(exit);
    }

    private Result aoc(Sandbox sandbox, String command) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-jar", jar.toString()));
        arguments.addAll(List.of(command.split(" ")));
        return Programs.java(sandbox, arguments);
    }
}
