package aoc.cli;

import aoc.cli.Sandbox.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs real processes with a temporary home, and with no server to reach. */
public final class Shell {
    public static final Path JAR = Path.of("target/aoc.jar").toAbsolutePath();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    public final Map<String, String> variables = new HashMap<>();
    public final Sandbox files;
    public Path jar = JAR;

    public Shell(Path folder) {
        files = new Sandbox(folder);
        variables.putAll(files.variables);
        variables.put("HOME", files.home.toString());
        variables.put("PATH", System.getenv("PATH"));
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("LC_ALL", "C.UTF-8");
        variables.put("AOC_JAVA_OPTS", QuickJvm.QUICK_COMPILER);
    }

    /** Runs the packaged jar. */
    Result aoc(String... args) throws IOException, InterruptedException {
        return run(Stream.concat(Stream.of(QuickJvm.command("-jar", jar.toString())), Stream.of(args))
                .toArray(String[]::new));
    }

    /** Makes the Mavens that are started from here, by whatever script, cost less. */
    void quickenMaven() {
        variables.put("MAVEN_OPTS", "-XX:+UseSerialGC " + QuickJvm.words());
    }

    public Result run(String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(files.home.getParent(), "out", ".txt");
        Path err = Files.createTempFile(files.home.getParent(), "err", ".txt");
        Process process = builder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.getOutputStream().close();
        if (!process.waitFor(10, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError(List.of(command) + " did not end");
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    public ProcessBuilder builder(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(files.work.toFile());
        builder.environment().clear();
        builder.environment().putAll(variables);
        return builder;
    }

    /** Copies what a fresh clone would build from, and gives the copy. */
    Path checkout(String name) throws IOException, InterruptedException {
        Path copy = Files.createDirectories(files.work.resolveSibling(name));
        for (String part : List.of("pom.xml", "scripts", "samples", "src")) {
            run("cp", "-R", Path.of(part).toAbsolutePath().toString(), copy.toString());
        }
        Files.createDirectory(copy.resolve("inputs"));
        quickenMaven();
        return copy;
    }
}
