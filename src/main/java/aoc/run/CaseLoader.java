package aoc.run;

import aoc.store.Case;
import aoc.store.Puzzle;
import aoc.store.workspace.CaseFiles;
import aoc.store.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;

/** Where a {@link Runner} gets the inputs of a day. */
@FunctionalInterface
public interface CaseLoader {
    /** The cases to run, which may be none. */
    List<Case> casesOf(Puzzle puzzle);

    /** The inputs stored in a workspace, with their known answers. It never downloads. */
    static CaseLoader inputsIn(Path workspace) {
        CaseFiles files = filesIn(workspace);
        return puzzle -> files.input(puzzle).stream().toList();
    }

    /** The samples of a workspace. */
    static CaseLoader samplesIn(Path workspace) {
        return filesIn(workspace)::samples;
    }

    private static CaseFiles filesIn(Path workspace) {
        Path root = workspace.toAbsolutePath().normalize();
        return new CaseFiles(new Workspace(root), root);
    }
}
