package aoc.run.external;

import aoc.store.Puzzle;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Where a JVM must start in order to run a {@link LoadedMain}: with "reads", in a copy of the workspace of its own. */
public final class MainSeat implements AutoCloseable {
    private final Optional<ReadsFolder> copy;
    private final Launch launch;

    /** {@code days} must be mains. */
    public MainSeat(ProgramDays days, Puzzle puzzle) {
        Launch inWorkspace = days.program().launch(puzzle, days.root());
        copy = days.settings()
                .reads()
                .map(reads ->
                        ReadsFolder.open(days.root(), new DayPattern(reads).fill(puzzle), "", days.environment()));
        launch = copy.map(folder -> folder.apply(inWorkspace)).orElse(inWorkspace);
    }

    public Path folder() {
        return launch.folder();
    }

    /** A main's launch is {@code java OPTIONS -cp PATH CLASS}. */
    public List<String> jvmOptions() {
        return launch.arguments().subList(1, launch.arguments().size() - 3);
    }

    /** What {@link LoadedMain} needs: the class path, the class, and the files that must hold the input. */
    public List<String> description() {
        List<String> arguments = launch.arguments();
        String files = copy.map(ReadsFolder::placed).orElse(List.of()).stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        return List.of(arguments.get(arguments.size() - 2), arguments.get(arguments.size() - 1), files);
    }

    @Override
    public void close() {
        copy.ifPresent(ReadsFolder::close);
    }
}
