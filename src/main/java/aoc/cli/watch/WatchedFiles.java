package aoc.cli.watch;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.Solutions;
import aoc.run.compile.Libraries;
import aoc.run.compile.SourceTree;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.workspace.CaseFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The files that a day's result depends on. They are polled by name, which sees a save by rename and a new folder like
 * any other change, and is as prompt on macOS and on a mounted drive as on Linux.
 */
record WatchedFiles(Context context, CaseOptions options, Puzzle puzzle) {
    /** What tells one version of a file from the next. */
    record Version(FileTime modified, long size, Object inode) {}

    Map<Path, Version> versions() {
        SourceTree tree = new SourceTree(context.workspace().root());
        List<Path> files = tree.files();
        files.addAll(Libraries.buildFiles(tree, context.environment()));
        files.add(context.workspace().settings());
        Path stored = options.input != null
                ? context.resolve(options.input)
                : context.workspace().input(puzzle);
        files.addAll(List.of(stored, CaseFiles.notesOf(stored)));
        try {
            files.add(context.files().inputFiles(puzzle).text());
        } catch (FileException reportedWhenRun) {
            files.add(context.workspace().settings());
        }
        files.addAll(context.files().filesUnder(context.workspace().samples(), puzzle));
        if (options.cases != null) {
            files.addAll(context.files().filesUnder(context.resolve(options.cases), puzzle));
        }
        files.addAll(programSources());
        Map<Path, Version> versions = new HashMap<>();
        for (Path file : files) {
            try {
                BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
                versions.put(file, new Version(now.lastModifiedTime(), now.size(), now.fileKey()));
            } catch (IOException missing) {
                versions.remove(file);
            }
        }
        return versions;
    }

    private List<Path> programSources() {
        try {
            return new Solutions(context, options.bundled, options.command).programSources(puzzle);
        } catch (FileException reportedWhenRun) {
            return List.of();
        }
    }
}
