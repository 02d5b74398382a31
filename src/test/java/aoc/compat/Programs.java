package aoc.compat;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;

/** Compiles a release's programs, with the days of its workspace, and runs each in a JVM of its own. */
final class Programs {
    private Programs() {}

    /** What each program prints in a copy of the stored workspace, by the file that records it. */
    static Map<Path, String> outputs(Release release, String classPath, Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder);
        Release.copy(release.workspace(), sandbox.work);
        List<Path> programs = sourcesIn(release.programs());
        Path classes = folder.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", classes.toString()));
        programs.forEach(source -> arguments.add(source.toString()));
        sourcesIn(sandbox.work).forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(exit).as("%s", errors).isZero();

        Map<Path, String> outputs = new TreeMap<>();
        for (Path program : programs) {
            String name = program.getFileName().toString().replace(".java", "");
            Result result = java(sandbox, List.of("-cp", classes + File.pathSeparator + classPath, name));
            assertThat(result.exit()).as("%s: %s", name, result.err()).isZero();
            outputs.put(program.resolveSibling(name + ".out"), result.out().replace("\r\n", "\n"));
        }
        return outputs;
    }

    private static List<Path> sourcesIn(Path folder) throws IOException {
        return Release.filesIn(folder).stream()
                .filter(file -> file.toString().endsWith(".java"))
                .toList();
    }

    /** Starts a JVM that has only the sandbox's home, folder and variables. */
    static Result java(Sandbox sandbox, List<String> arguments) throws IOException, InterruptedException {
        Path out = sandbox.home.resolve("out");
        Path err = sandbox.home.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1")
                .directory(sandbox.work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.command().addAll(arguments);
        builder.environment().clear();
        builder.environment().putAll(sandbox.variables);
        builder.environment().put("HOME", sandbox.home.toString());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("%s ends", arguments)
                    .isTrue();
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
