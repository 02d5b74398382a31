package aoc.why;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The workspace and home of someone who made a mistake: their day, the examples and their input, but no cookie. */
final class MistakeWorkspace {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int SECONDS_FOR_A_COMMAND = 90;

    private final Path jar;
    private final Path home;
    private final Path root;
    private final Mistake mistake;

    MistakeWorkspace(Path jar, Path home, CheckedMistake checked) throws IOException {
        this.jar = jar.toAbsolutePath();
        this.home = home;
        this.root = Files.createDirectories(home.resolve("workspace"));
        this.mistake = checked.mistake();
        Files.writeString(root.resolve("aoc.json"), "{\"bundled\": false}\n");
        String day = mistake.puzzle().path();
        Path samples = Files.createDirectories(root.resolve("samples").resolve(day));
        int count = 0;
        for (KnownCase example : checked.examples()) {
            // Examples come from several folders, and may share a name.
            Path copy = Files.copy(example.file(), samples.resolve("example-" + ++count + ".txt"));
            Files.copy(KnownCase.notesOf(example.file()), KnownCase.notesOf(copy));
        }
        // The input comes without its answers, which the user does not know yet.
        Path input = root.resolve("inputs").resolve(day + ".txt");
        Files.createDirectories(input.getParent());
        Files.copy(checked.input().file(), input);
        if (!checked.input().params().isEmpty()) {
            JSON.writeValue(
                    KnownCase.notesOf(input).toFile(),
                    Map.of("params", checked.input().params()));
        }
        save(mistake.mistaken());
    }

    JsonNode why() throws IOException, InterruptedException {
        return aoc("why");
    }

    void mend() throws IOException {
        save(mistake.mended());
    }

    /** What {@code aoc run} reports for the part on a sample: its {@code status}, and its {@code answer} if any. */
    JsonNode run(String sample) throws IOException, InterruptedException {
        return aoc("run", "--input", sample, "--timeout", "10")
                .path("results")
                .path(0)
                .path(mistake.part().key());
    }

    private void save(String source) throws IOException {
        Path file = root.resolve("src/main/java/" + mistake.puzzle().className().replace('.', '/') + ".java");
        Files.createDirectories(file.getParent());
        Files.writeString(file, source);
    }

    /** The command's JSON. If it printed none, an object whose {@code message} says what happened. */
    private JsonNode aoc(String name, String... options) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-jar", jar.toString(), name));
        command.add(String.valueOf(mistake.puzzle().year()));
        command.add(String.valueOf(mistake.puzzle().day()));
        command.addAll(List.of("--part", String.valueOf(mistake.part().number()), "--json"));
        command.addAll(List.of(options));
        Path out = home.resolve("out");
        Path err = home.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(key -> key.matches("(AOC|XDG|ADVENT_OF_CODE)_.*|(LOCAL)?APPDATA"));
        builder.environment().put("HOME", home.toString());
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(SECONDS_FOR_A_COMMAND, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            return JSON.createObjectNode().put("message", "no end after " + SECONDS_FOR_A_COMMAND + " s");
        }
        JsonNode printed = JSON.readTree(out.toFile());
        return printed.isObject()
                ? printed
                : JSON.createObjectNode().put("message", Files.readString(err).strip());
    }
}
