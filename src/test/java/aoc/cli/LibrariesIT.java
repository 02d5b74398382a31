package aoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lombok.Getter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workspaces with a pom, whose Maven has a folder as its only repository, and workspaces with JVM options. */
class LibrariesIT {
    private static final String SOURCES = "src/main/java/aoc/y2015/";

    private Shell shell;
    private Sandbox files;

    @BeforeEach
    void makeAWorkspace(@TempDir Path folder) {
        shell = new Shell(folder);
        files = shell.files;
        shell.quickenMaven();
        shell.variables.merge("MAVEN_OPTS", " -Duser.home=" + files.home, String::concat);
        files.write(
                "../home/.m2/settings.xml",
                "<settings><mirrors><mirror><id>folder</id><mirrorOf>*</mirrorOf><url>"
                        + folder.resolve("remote").toUri() + "</url></mirror></mirrors></settings>");
        files.write("aoc.json", "{\"year\": 2015}");
        files.write("inputs/2015/day01.txt", "7\n");
    }

    @Test
    void aPomIsResolvedOnceWithItsParentBomAndTransitiveDependencies() throws Exception {
        publish("deep", "");
        publish("top", dependencies(dependency("deep", "<version>1</version>")));
        publish("bom", managed(dependency("top", "<version>${project.version}</version>")));
        files.write(
                "../pom.xml",
                pom(
                        "parent",
                        "<packaging>pom</packaging>"
                                + managed(dependency(
                                        "bom", "<version>1</version><type>pom</type><scope>import</scope>"))));
        files.write(
                "pom.xml",
                pom(
                        "mine",
                        "<parent><groupId>t</groupId><artifactId>parent</artifactId><version>1</version></parent>"
                                + dependencies(dependency("top", "<scope>provided</scope>")
                                        + dependency("absent", "<version>1</version><scope>test</scope>"))));
        day("new String(getClass().getResourceAsStream(\"/deep.txt\").readAllBytes())");
        Result first = shell.aoc("run", "1");
        assertThat(first.out()).as(first.err()).contains("text of deep");
        assertThat(first.err()).contains("asking Maven").doesNotContain("cannot resolve");

        shell.variables.put("PATH", "");
        Result second = shell.aoc("run", "1");
        assertThat(second.out()).contains("text of deep");
        assertThat(second.err()).isEmpty();

        files.write("../pom.xml", files.read("../pom.xml") + "\n");
        assertThat(shell.aoc("run", "1").err()).contains("put mvn on PATH");
    }

    @Test
    void aMissingArtifactIsNamedAndAskedForAgainAndStopsOnlyTheDaysThatNeedIt() throws Exception {
        files.write("pom.xml", pom("mine", dependencies(dependency("late", "<version>1</version>"))));
        day("late.Library.answer()");
        Result broken = shell.aoc("run", "1");
        assertThat(broken.exit()).isEqualTo(1);
        assertThat(broken.err()).contains("error: cannot resolve the dependencies of pom.xml", "t:late:jar:1");

        shell.variables.put("PATH", "");
        day("\"no library\"");
        assertThat(shell.aoc("run", "1").out()).contains("no library");

        shell.variables.put("PATH", System.getenv("PATH"));
        publish("late", "");
        day("new String(getClass().getResourceAsStream(\"/late.txt\").readAllBytes())");
        assertThat(shell.aoc("run", "1").out()).contains("text of late");
    }

    @Test
    void lombokRunsOnEverySourceThatADayUsesAndTheCacheFollowsItsSettings() throws Exception {
        Path jar = Path.of(
                Getter.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Files.copy(jar, publish("lombok", ""), StandardCopyOption.REPLACE_EXISTING);
        files.write(
                "pom.xml",
                pom(
                        "mine",
                        dependencies(dependency("lombok", "<version>1</version><scope>provided</scope>"))
                                + "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>1</version>"
                                + "<configuration><annotationProcessorPaths>" + dependency("lombok", "")
                                + "</annotationProcessorPaths></configuration></plugin></plugins></build>"));
        files.write(SOURCES + "Box.java", "package aoc.y2015; @lombok.Getter class Box { Item item = new Item(); }");
        files.write(SOURCES + "Item.java", "package aoc.y2015; @lombok.ToString class Item { int size = 3; }");
        files.write(SOURCES + "Day02.java", "package aoc.y2015; @lombok.Data class Day02 { broken");
        day("new Box().getItem().toString()");
        Result first = shell.aoc("run", "1");
        assertThat(first.out()).as(first.err()).contains("Item(size=3)");
        assertThat(first.err()).doesNotContain("WARNING", "cannot resolve");

        files.write("lombok.config", "lombok.toString.includeFieldNames = false\n");
        assertThat(shell.aoc("run", "1").out()).contains("Item(3)");
    }

    @Test
    void jvmOptionsReachADayAndPreviewClassesLoad() throws Exception {
        files.write("aoc.json", "{\"year\": 2015, \"preview\": true, \"jvmOptions\": [\"-Dword=two words\"]}");
        String usesPreview = Runtime.version().feature() < 21
                ? "switch ((Object) lines) { case String s -> s; default -> \"\"; }"
                : "\"\"";
        day("System.getProperty(\"word\") + " + usesPreview);
        assertThat(shell.aoc("run", "1").out()).contains("two words");
        assertThat(shell.aoc("run", "1", "--timeout", "60").out()).contains("two words");
    }

    @Test
    void anOptionThatJavaRefusesIsBlamedOnTheSettings() throws Exception {
        files.write("aoc.json", "{\"year\": 2015, \"jvmOptions\": [\"-Xmx4gigs\"]}");
        day("1");
        Result result = shell.aoc("run", "1", "--json");
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).containsPattern("aoc.json.*jvmOptions.*-Xmx4gigs");
    }

    @Test
    void aWatchFollowsThePomAndTheJvmOptions() throws Exception {
        publish("late", "");
        day("System.getProperty(\"word\") + \" \" + (getClass().getResource(\"/late.txt\") != null)");
        Path printed = files.write("../printed.txt", "");
        Process watch = shell.builder(QuickJvm.command("-Xmx256m", "-jar", shell.jar.toString(), "watch", "1"))
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
        try {
            await(printed, "null false");
            files.write("pom.xml", pom("mine", dependencies(dependency("late", "<version>1</version>"))));
            await(printed, "null true");
            files.write("aoc.json", "{\"year\": 2015, \"jvmOptions\": [\"-Dword=set\"]}");
            await(printed, "set true");
        } finally {
            watch.destroy();
            watch.waitFor();
        }
    }

    private static void await(Path file, String text) throws IOException, InterruptedException {
        for (int waits = 0; waits < 1200 && !Files.readString(file).contains(text); waits++) {
            Thread.sleep(50);
        }
        assertThat(file).content().contains(text);
    }

    private void day(String answer) {
        files.write(SOURCES + "Day01.java", """
                package aoc.y2015;
                public class Day01 implements aoc.api.Solution<Object> {
                    public Object parse(aoc.api.Input input) { return input.lines(); }
                    public Object part1(Object lines) throws Exception { return %s; }
                }
                """.formatted(answer));
    }

    /** Puts a pom in the repository, with a jar that holds one text file, and gives the jar. */
    private Path publish(String name, String body) throws IOException {
        Path pom = files.write("../remote/t/" + name + "/1/" + name + "-1.pom", pom(name, body));
        Path jar = pom.resolveSibling(name + "-1.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry(name + ".txt"));
            out.write(("text of " + name).getBytes(UTF_8));
        }
        return jar;
    }

    private static String pom(String name, String body) {
        return "<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>" + name
                + "</artifactId><version>1</version>" + body + "</project>";
    }

    private static String managed(String entries) {
        return "<dependencyManagement>" + dependencies(entries) + "</dependencyManagement>";
    }

    private static String dependencies(String entries) {
        return "<dependencies>" + entries + "</dependencies>";
    }

    private static String dependency(String name, String rest) {
        return "<dependency><groupId>t</groupId><artifactId>" + name + "</artifactId>" + rest + "</dependency>";
    }
}
