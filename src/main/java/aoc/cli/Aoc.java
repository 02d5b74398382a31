package aoc.cli;

import aoc.site.SiteException;
import aoc.store.Bundle;
import aoc.store.FileException;
import aoc.store.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command: it parses the arguments, calls one {@link Action}, and turns errors into exit codes. */
@Command(
        name = "aoc",
        description = "Fetches, runs, tests and benchmarks Advent of Code solutions.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:a wrong answer, a day that failed, or nothing to check",
            "2:wrong usage, or no such day",
            "3:an input or workspace file is missing, malformed or too large",
            "4:the site, the cookie or the network"
        })
final class Aoc {
    private static final List<Class<? extends Action>> COMMANDS =
            List.of(RunCommand.class, TestCommand.class, FetchCommand.class, BenchCommand.class, ListCommand.class);

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Default: the nearest folder upward with aoc.json, or with inputs/ and samples/.")
    Path workspace;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** Runs a command line, and gives its exit code. */
    static int execute(Context context, String... args) {
        try {
            return new Aoc().dispatch(context, args).ordinal();
        } catch (UsageException e) {
            context.error(e.getMessage());
            return ExitCode.USAGE.ordinal();
        } catch (FileException e) {
            context.err().line(e.getMessage());
            return ExitCode.FILE.ordinal();
        } catch (SiteException e) {
            context.error(e.getMessage());
            return ExitCode.SITE.ordinal();
        } finally {
            context.err().clearProgress();
            context.out().stream().flush();
        }
    }

    private ExitCode dispatch(Context context, String... args) {
        ParseResult parsed = parse(args);
        if (version) {
            context.out().line("aoc " + Bundle.version());
            return ExitCode.DONE;
        }
        CommandLine called = parsed.asCommandLineList().get(parsed.hasSubcommand() ? 1 : 0);
        if (help || !parsed.hasSubcommand()) {
            Terminal terminal = help ? context.out() : context.err();
            terminal.stream().print(called.getUsageMessage(terminal.colour() ? Ansi.ON : Ansi.OFF));
            return help ? ExitCode.DONE : ExitCode.USAGE;
        }
        return called.<Action>getCommand().run(inWorkspace(context));
    }

    private ParseResult parse(String... args) {
        try {
            return commandLine(args).parseArgs(args);
        } catch (ParameterException e) {
            if (e.getCommandLine().getParent() == null && !args[0].startsWith("-")) {
                String names =
                        String.join(", ", e.getCommandLine().getSubcommands().keySet());
                throw new UsageException("there is no command '" + args[0] + "'; there are " + names);
            }
            List<String> near = e instanceof UnmatchedArgumentException word ? word.getSuggestions() : List.of();
            throw new UsageException(e.getMessage()
                    + (near.isEmpty() ? "" : "\nDid you mean " + near.get(0) + "?")
                    + "\nSee `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        }
    }

    /** Building a command's model is slow, so only the one that the first argument names is built, if any is. */
    CommandLine commandLine(String... args) {
        List<Class<? extends Action>> needed = COMMANDS;
        for (Class<? extends Action> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                needed = List.of(command);
            }
        }
        CommandLine root = new CommandLine(this);
        needed.forEach(root::addSubcommand);
        root.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec()
                        .usageMessage()
                        .sortOptions(false)
                        .abbreviateSynopsis(true));
        return root.setExpandAtFiles(false).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(24);
    }

    private Context inWorkspace(Context context) {
        if (workspace == null) {
            return context;
        }
        Path root = context.resolve(workspace);
        if (!Files.isDirectory(root)) {
            throw new FileException(workspace.toString(), "no such folder");
        }
        return context.in(new Workspace(root));
    }
}
