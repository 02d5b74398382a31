package aoc.run.external;

import aoc.run.BrokenDayException;
import aoc.run.compile.MainBuild;
import aoc.run.compile.MainFinder;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The days that the setting "main" names. It sees the sources as they were when first asked; make another after a save. */
public final class MainProgram {
    /** The stack is as deep as any day's, and has no reserved pages, which make an overflow slow and large. */
    private static final List<String> OPTIONS = List.of(
            "-Xss400m",
            "-XX:StackReservedPages=0",
            "-XX:-UsePerfData",
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-Dstderr.encoding=UTF-8");

    private final Path root;
    private final DayPattern pattern;
    private final Environment environment;
    private final MainFinder finder;
    private final Map<Puzzle, MainBuild.Built> built = new HashMap<>();

    /** {@code root} is the workspace's. */
    public MainProgram(Path root, DayPattern pattern, Environment environment) {
        this.root = root;
        this.pattern = pattern;
        this.environment = environment;
        finder = new MainFinder(root);
    }

    public boolean has(Puzzle puzzle) {
        return source(puzzle).isPresent();
    }

    /** The file that holds the day's main. */
    public Optional<Path> source(Puzzle puzzle) {
        return finder.find(pattern.fill(puzzle), puzzle).stream().findFirst();
    }

    /** The files whose change may change a day. Each call looks at the workspace anew. */
    public List<Path> files() {
        return MainBuild.files(new MainFinder(root));
    }

    /**
     * How to start the day, which is compiled if need be.
     *
     * @param jvmOptions the user's, which win over the usual ones
     * @throws BrokenDayException if it is missing or ambiguous, or does not compile
     */
    public Launch launch(Puzzle puzzle, List<String> jvmOptions) {
        MainBuild.Built day = built.computeIfAbsent(puzzle, this::build);
        List<String> arguments = new ArrayList<>();
        arguments.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        arguments.addAll(OPTIONS);
        arguments.addAll(day.options());
        arguments.addAll(jvmOptions);
        arguments.add("-cp");
        arguments.add(day.classPath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        arguments.add(day.className());
        return new Launch(arguments, day.folder(), Map.of());
    }

    private MainBuild.Built build(Puzzle puzzle) {
        String name = pattern.fill(puzzle);
        List<Path> found = finder.find(name, puzzle);
        if (found.isEmpty()) {
            throw new BrokenDayException("there is no source of " + name + ", which \"main\" in aoc.json names");
        } else if (found.size() > 1) {
            throw new BrokenDayException(name + " could be "
                    + found.stream().map(environment::show).collect(Collectors.joining(" or "))
                    + ": make \"main\" in aoc.json the pattern of its file");
        }
        return new MainBuild(finder, found.get(0), environment).build();
    }
}
