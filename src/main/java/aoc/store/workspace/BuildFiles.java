package aoc.store.workspace;

import aoc.store.io.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The Maven or Gradle build that a workspace already has. */
final class BuildFiles {
    private final List<Path> files;

    BuildFiles(Workspace workspace) {
        List<Path> builds = existing(workspace, "pom.xml", "build.gradle.kts", "build.gradle");
        // A Gradle build of several projects may have only its settings at the top.
        files = builds.isEmpty() ? existing(workspace, "settings.gradle.kts", "settings.gradle") : builds;
    }

    private static List<Path> existing(Workspace workspace, String... names) {
        return Stream.of(names)
                .map(workspace.root()::resolve)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Whether there is a Gradle build, beside which a new {@code pom.xml} would confuse an IDE. */
    boolean hasGradle() {
        return files.stream().anyMatch(file -> !file.endsWith("pom.xml"));
    }

    /** A build that could not compile the test of the days, as it lacks the library or JUnit 5. */
    Optional<Path> unprepared() {
        return files.stream().filter(file -> !isPrepared(file)).findFirst();
    }

    private static boolean isPrepared(Path file) {
        String text = TextFile.read(file, file.toString());
        return text.contains("aoc-library") && text.contains("junit-jupiter");
    }

    /** What to add to such a build. The versions are those of {@code pom}, which a new workspace gets. */
    static String additions(Path file, String pom) {
        String dependencies = pom.substring(pom.indexOf("    <dependency>"), pom.indexOf("  </dependencies>"));
        if (file.endsWith("pom.xml")) {
            return dependencies.replace("${aoc.library}", "${project.basedir}/.aoc/aoc-library.jar")
                    + "    <!-- JUnit 5 also needs a recent maven-surefire-plugin, such as "
                    + versionOf("maven-surefire-plugin", pom) + ". -->";
        }
        return """
                    dependencies {
                        implementation(files("$rootDir/.aoc/aoc-library.jar"))
                        testImplementation("com.fasterxml.jackson.core:jackson-databind:%s")
                        testImplementation("org.junit.jupiter:junit-jupiter:%s")
                        testRuntimeOnly("org.junit.platform:junit-platform-launcher")
                    }
                    tasks.test { useJUnitPlatform() }\
                """.formatted(versionOf("jackson-databind", dependencies), versionOf("junit-jupiter", dependencies));
    }

    private static String versionOf(String artifact, String pom) {
        int start = pom.indexOf("<version>", pom.indexOf(artifact)) + "<version>".length();
        return pom.substring(start, pom.indexOf('<', start));
    }
}
