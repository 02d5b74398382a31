package aoc.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times whole commands beside their baselines, taking turns so that noise hits them alike. It is a benchmark and not a
 * test: see docs/performance.md for how to start it.
 */
public final class ProcessTimes {
    private static final int ROUNDS = 21;
    private static final int START_ROUNDS = 41;
    private static final long PAUSE_BEFORE_A_SAVE_MILLIS = 1500;

    private static final String SOLVER = """
                public Long part1(List<String> lines) {
                    Map<Long, Integer> seen = new HashMap<>();
                    for (String line : lines) {
                        seen.merge(Long.parseLong(line), 1, Integer::sum);
                    }
                    return seen.keySet().stream().mapToLong(n -> n * seen.get(n)).sum() + 0 * %d;
                }
            """;
    private static final String DAY = """
            package aoc.y2015;
            import aoc.api.*;
            import java.util.*;
            public final class Day01 implements Solution<List<String>> {
                public List<String> parse(Input input) { return input.lines(); }
            """ + SOLVER + "}";
    private static final String BARE_FILE = """
            import java.nio.file.*;
            import java.util.*;
            public final class Bare {
                public static void main(String[] args) throws Exception {
                    System.out.println(new Bare().part1(Files.readAllLines(Path.of("inputs/2015/day01.txt"))));
                }
            """ + SOLVER + "}";

    private final String aoc = Path.of("scripts/aoc").toAbsolutePath().toString();
    private final Path bin = Path.of(System.getProperty("java.home"), "bin");
    private final String java = bin.resolve("java").toString();
    private final Path folder;
    private final Map<String, List<Long>> nanos = new LinkedHashMap<>();
    private Path javaHome = bin.getParent();
    private int edits;

    private ProcessTimes(Path folder) {
        this.folder = folder;
    }

    /**
     * The first argument, if there is one, is a folder of cases whose 2022 inputs are used in place of the samples. If
     * the homes of JDKs follow, only the start is timed, on each of those.
     */
    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("aoc-times");
        try {
            ProcessTimes times = new ProcessTimes(folder);
            times.prepare();
            if (args.length > 0) {
                times.copyInputs(Path.of(args[0]));
            }
            if (args.length > 1) {
                times.measureStarts(List.of(args).subList(1, args.length));
            } else {
                times.measure();
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void prepare() throws Exception {
        write("aoc.json", "{\"year\": 2022}");
        write("inputs/2015/day01.txt", "1\n2\n3\n");
        write("samples/2015/day01/example.txt", "1\n2\n");
        write("samples/2015/day01/example.json", "{\"part1\": \"3\"}");
        write("Line.java", "public class Line { public static void main(String[] a) { System.out.println(1); } }");
        write("Bare.java", BARE_FILE.formatted(0));
        time("", bin.resolve("javac").toString(), "--release", "17", "-d", "classes", "Line.java");
    }

    private void copyInputs(Path cases) throws IOException {
        for (int day = 1; day <= 25; day++) {
            String name = "2022/day%02d".formatted(day);
            try (Stream<Path> files = Files.list(cases.resolve(name))) {
                Path input = files.filter(file -> file.toString().endsWith(".txt"))
                        .sorted()
                        .findFirst()
                        .orElseThrow();
                write("inputs/" + name + ".txt", Files.readString(input));
                Path answers = Path.of(input.toString().replaceAll("txt$", "json"));
                write("inputs/" + name + ".json", Files.exists(answers) ? Files.readString(answers) : "{}");
            }
        }
    }

    private void measureStarts(List<String> jdks) throws Exception {
        String plain = install("plain");
        String spaced = install("with space");
        for (int round = 0; round < START_ROUNDS; round++) {
            for (String jdk : jdks) {
                javaHome = Path.of(jdk).toAbsolutePath();
                time(jdk + ": one line", javaHome.resolve("bin/java").toString(), "-cp", "classes", "Line");
                time(jdk + ": aoc run 14", plain, "run", "14");
                time(jdk + ": with a space", spaced, "run", "14");
            }
        }
        for (String jdk : jdks) {
            print(jdk + ": one line", jdk + ": aoc run 14", jdk + ": with a space");
        }
    }

    /** Lays out the launcher and the jar as an installation does, and gives the launcher's path. */
    private String install(String name) throws IOException {
        Path prefix = folder.resolve(name);
        Files.copy(
                Path.of("target/aoc.jar"),
                Files.createDirectories(prefix.resolve("share/aoc")).resolve("aoc.jar"));
        Path launcher = Files.createDirectories(prefix.resolve("bin")).resolve("aoc");
        return Files.copy(Path.of(aoc), launcher, StandardCopyOption.COPY_ATTRIBUTES)
                .toString();
    }

    private void measure() throws Exception {
        time("", aoc, "--version");
        for (int round = 0; round < ROUNDS; round++) {
            time("a JVM that prints one line", java, "-cp", "classes", "Line");
            time("aoc run 14", aoc, "run", "14");
            time("aoc run --all", aoc, "run", "--all");
            time("java File.java", java, "Bare.java");
            edit();
            time("aoc run, after an edit", aoc, "run", "2015", "1");
            time("aoc run, with no edit", aoc, "run", "2015", "1");
        }
        Process watch =
                builder(aoc, "watch", "2015", "1").redirectErrorStream(true).start();
        try (BufferedReader out = watch.inputReader()) {
            awaitResult(out);
            for (int round = 0; round < ROUNDS; round++) {
                Thread.sleep(PAUSE_BEFORE_A_SAVE_MILLIS);
                long start = System.nanoTime();
                edit();
                awaitResult(out);
                record("aoc watch, save to result", System.nanoTime() - start);
            }
            watch.destroy();
            watch.waitFor();
        }
        print("a JVM that prints one line", "aoc run 14", "aoc run --all");
        print("java File.java", "aoc run, after an edit", "aoc run, with no edit", "aoc watch, save to result");
    }

    private static void awaitResult(BufferedReader out) throws IOException {
        for (String line = ""; !line.contains("total"); line = out.readLine()) {
            if (line.startsWith("error")) {
                throw new IOException(line);
            }
        }
    }

    private void edit() throws IOException {
        write("src/main/java/aoc/y2015/Day01.java", DAY.formatted(++edits));
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.move(Files.writeString(folder.resolve("draft"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private ProcessBuilder builder(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("AOC_.*|XDG_.*|ADVENT_.*"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("JAVA_HOME", javaHome.toString());
        builder.environment().put("AOC_BASE_URL", "http://127.0.0.1:1");
        return builder;
    }

    private void time(String name, String... command) throws Exception {
        long start = System.nanoTime();
        Process process = builder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes());
        if (process.waitFor() != 0) {
            throw new IOException(List.of(command) + " failed:\n" + output);
        }
        record(name, System.nanoTime() - start);
    }

    private void record(String name, long time) {
        nanos.computeIfAbsent(name, unused -> new ArrayList<>()).add(time);
    }

    private void print(String... names) {
        for (String name : names) {
            System.out.printf("%-28s %5.0f ms  %5.2f%n", name, median(name) / 1e6, median(name) / median(names[0]));
        }
    }

    private double median(String name) {
        List<Long> sorted = nanos.get(name).stream().sorted().toList();
        return sorted.get(sorted.size() / 2);
    }
}
