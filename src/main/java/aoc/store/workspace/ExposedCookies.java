package aoc.store.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.io.Environment;
import aoc.store.io.Links;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the workspace's cookie file, and copies of it, where git would commit them. Only git knows all its rules. */
public final class ExposedCookies {
    private ExposedCookies() {}

    /** A warning for each such file; none where there is no git or no repository. */
    public static List<String> warnings(Workspace workspace, Environment environment) {
        List<String> warnings = new ArrayList<>();
        try {
            List<String> names = cookieFiles(workspace.root());
            if (names.isEmpty()) {
                return warnings;
            }
            for (String name : listedByGit(workspace, environment, "--cached", names)) {
                warnings.add("git tracks " + environment.show(workspace.root().resolve(name))
                        + ", and a cookie is a password; take it out with `git rm --cached`,"
                        + " and if it was pushed, log out of the site to end that session");
            }
            for (String name : listedByGit(workspace, environment, "--others", names)) {
                warnings.add("git does not ignore "
                        + environment.show(workspace.root().resolve(name))
                        + ", and a cookie is a password; end .gitignore with the line *.aoc-session*");
            }
        } catch (IOException noGit) {
            // Without git nothing is committed from here.
        }
        return warnings;
    }

    private static List<String> cookieFiles(Path root) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(root, "*.aoc-session*")) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                // For a symbolic link, git commits only the target's path and not its content.
                if (!Files.isSymbolicLink(file) && (!name.endsWith(".example") || Links.holdsCookie(file))) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    private static List<String> listedByGit(
            Workspace workspace, Environment environment, String which, List<String> names) throws IOException {
        // A cloned repository's settings could name any program as its file system monitor, which git would then run.
        List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor=", "--literal-pathspecs"));
        command.addAll(List.of("ls-files", "-z", "--exclude-standard", which, "--"));
        command.addAll(names);
        ProcessBuilder git = new ProcessBuilder(command)
                .directory(workspace.root().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        git.environment().keySet().retainAll(Set.of("PATH"));
        git.environment().putAll(environment.variables());
        git.environment().remove("AOC_SESSION");
        git.environment().put("HOME", environment.home().toString());
        try (var listing = git.start().getInputStream()) {
            List<String> listed = List.of(new String(listing.readAllBytes(), UTF_8).split("\0"));
            return names.stream().filter(listed::contains).sorted().toList();
        }
    }
}
