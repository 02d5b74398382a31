package aoc.run.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.io.Environment;
import aoc.store.io.Executables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Asks the user's own Maven for a project's jars, so that every setting counts just as it does in their build. */
final class Maven {
    private static final String EXTENSION = "aoc/run/compile/MavenExtension.class";
    private static final String COMPONENTS = """
            <component-set><components><component>
              <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
              <role-hint>aoc</role-hint>
              <implementation>aoc.run.compile.MavenExtension</implementation>
              <requirements><requirement>
                <role>org.eclipse.aether.RepositorySystem</role>
                <field-name>system</field-name>
              </requirement></requirements>
            </component></components></component-set>
            """;

    private Maven() {}

    /** The lines that {@link MavenExtension} wrote, or lines of that form that tell why there are none. */
    static List<String> resolve(Path root, Environment environment) {
        Optional<Path> program = program(root, environment);
        if (program.isEmpty()) {
            return failure("Maven is needed for them: install it, and put mvn on PATH");
        }
        try {
            Path folder = Files.createTempDirectory("aoc-maven");
            Path extension = folder.resolve("extension.jar");
            Path output = folder.resolve("output");
            try {
                writeExtension(extension);
                // Without -U, Maven would not ask again for a day after failing to find an artifact.
                List<String> command = List.of(
                        program.get().toString(),
                        "-B",
                        "-q",
                        "-U",
                        "-Dmaven.ext.class.path=" + extension,
                        "-D" + MavenExtension.OUTPUT + "=" + output,
                        "validate");
                String printed = run(command, root, environment);
                return Files.exists(output) ? Files.readAllLines(output) : failure(errorsIn(printed));
            } finally {
                for (Path file : List.of(extension, output, folder)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            return failure("cannot run " + program.get() + ": " + e.getMessage());
        }
    }

    /** The installed Maven, or else the project's wrapper. */
    private static Optional<Path> program(Path root, Environment environment) {
        List<Path> folders = new ArrayList<>(Executables.searchPath(root, environment.variables()));
        environment.variable("MAVEN_HOME").ifPresent(home -> folders.add(Path.of(home, "bin")));
        return folders.stream()
                .filter(Path::isAbsolute)
                .flatMap(folder -> Executables.in(folder, "mvn").stream())
                .findFirst()
                .or(() -> Executables.in(root, "mvnw"));
    }

    private static void writeExtension(Path jar) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
                InputStream extension = Maven.class.getResourceAsStream("/" + EXTENSION)) {
            out.putNextEntry(new ZipEntry(EXTENSION));
            extension.transferTo(out);
            out.putNextEntry(new ZipEntry("META-INF/plexus/components.xml"));
            out.write(COMPONENTS.getBytes(UTF_8));
        }
    }

    private static String run(List<String> command, Path root, Environment environment) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment.variables());
        // The cookie is in a variable of this tool's.
        builder.environment().keySet().removeIf(name -> name.startsWith("AOC_") || name.startsWith("ADVENT_OF_CODE"));
        // The extension needs Java 17, and a pom's profiles must see the JDK that will compile.
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process maven = builder.start();
        try (InputStream printed = maven.getInputStream()) {
            maven.getOutputStream().close();
            return new String(printed.readAllBytes(), UTF_8);
        } finally {
            maven.destroy();
        }
    }

    /** Maven's errors, without its advice on running it again. */
    private static String errorsIn(String printed) {
        List<String> errors = printed.replaceAll("\\e\\[[\\d;]*m", "")
                .lines()
                .takeWhile(line -> !line.contains("To see the full stack trace"))
                .map(line -> line.replaceAll("\\[(ERROR|FATAL)]|-> \\[Help \\d+]|@ *$", "")
                        .strip())
                .takeWhile(line -> !line.startsWith("The build could not read"))
                .filter(line -> !line.isEmpty() && !line.startsWith("WARNING:"))
                .toList();
        return errors.isEmpty() ? "Maven ended without a word" : String.join("\n", errors);
    }

    private static List<String> failure(String reason) {
        return reason.lines().map(line -> MavenExtension.FAILURE + " " + line).toList();
    }
}
