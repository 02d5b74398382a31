package aoc.store.workspace;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells whose a workspace is. Anyone can put one in a shared folder such as {@code /tmp}, and its code would run. */
final class Ownership {
    static final String SAFE = "AOC_SAFE_DIRECTORY";

    private Ownership() {}

    /** The other user, if any, who owns the folder or what marks it as a workspace, unless it is declared safe. */
    static Optional<String> stranger(Workspace workspace, Map<String, String> variables) {
        Path root = workspace.root();
        if (!root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return Optional.empty();
        }
        List<Path> marks = Files.isRegularFile(workspace.settings())
                ? List.of(root.resolve("."), workspace.settings())
                : List.of(root.resolve("."), workspace.inputs(), workspace.samples());
        try {
            for (Path mark : marks) {
                String owner = Files.getOwner(mark, NOFOLLOW_LINKS).getName();
                if (!isThisUser(owner, variables) && !isDeclaredSafe(root, variables)) {
                    return Optional.of(owner);
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("unknown");
        }
    }

    private static boolean isThisUser(String owner, Map<String, String> variables) throws IOException {
        String user = System.getProperty("user.name");
        if (owner.equals(user) || user.equals("root") && owner.equals(variables.get("SUDO_USER"))) {
            return true;
        }
        // In a container a user may have a number but no name.
        Path process = Path.of("/proc/self");
        return Files.exists(process) && owner.equals(Files.getOwner(process).getName());
    }

    private static boolean isDeclaredSafe(Path root, Map<String, String> variables) throws IOException {
        for (String entry : variables.getOrDefault(SAFE, "").split(File.pathSeparator)) {
            File folder = new File(entry);
            if (entry.equals("*")
                    || folder.isAbsolute() && folder.exists() && Files.isSameFile(folder.toPath(), root)) {
                return true;
            }
        }
        return false;
    }
}
