package aoc.cli;

import aoc.cli.bench.BenchCommand;
import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.UsageException;
import aoc.cli.setup.CompletionCommand;
import aoc.cli.setup.InitCommand;
import aoc.cli.setup.NewCommand;
import aoc.cli.setup.TodayCommand;
import aoc.cli.site.ExamplesCommand;
import aoc.cli.site.FetchCommand;
import aoc.cli.site.LeaderboardCommand;
import aoc.cli.site.LoginCommand;
import aoc.cli.site.ReadCommand;
import aoc.cli.site.StarsCommand;
import aoc.cli.site.SubmitCommand;
import aoc.cli.solve.ListCommand;
import aoc.cli.solve.RunCommand;
import aoc.cli.solve.ShowCommand;
import aoc.cli.solve.TestCommand;
import aoc.cli.term.Terminal;
import aoc.cli.watch.WatchCommand;
import aoc.cli.why.WhyCommand;
import aoc.store.workspace.Bundle;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command: it has picocli parse the arguments, and calls one {@link Action}. */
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
public final class RootCommand {
    private static final List<Class<? extends Action>> COMMANDS = List.of(
            RunCommand.class,
            TestCommand.class,
            BenchCommand.class,
            WatchCommand.class,
            WhyCommand.class,
            ShowCommand.class,
            ListCommand.class,
            InitCommand.class,
            NewCommand.class,
            TodayCommand.class,
            FetchCommand.class,
            ReadCommand.class,
            ExamplesCommand.class,
            SubmitCommand.class,
            StarsCommand.class,
            LeaderboardCommand.class,
            LoginCommand.class,
            CompletionCommand.class);

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Default: the nearest folder upward with aoc.json, or with inputs/ and samples/.")
    public Path workspace;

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

    ExitCode dispatch(Context context, String... args) {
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
        Action action = called.getCommand();
        return Preparation.run(called.getCommandName(), action, context, workspace, args);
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
            throw new UsageException(withoutSecrets(e, args)
                    + (near.isEmpty() ? "" : "\nDid you mean " + near.get(0) + "?")
                    + "\nSee `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        }
    }

    /** Picocli quotes the arguments at fault. Where one may be a cookie or a key, only options' names are left. */
    private static String withoutSecrets(ParameterException e, String... args) {
        String message = e.getMessage();
        if (Stream.of(args).anyMatch(word -> word.matches("login|leaderboard|--key.*"))) {
            for (String word : args) {
                String value = word.replaceFirst("^--?[a-z-]+(=|$)", "");
                message = value.isEmpty() ? message : message.replace(value + "'", "***'");
            }
        }
        return message;
    }

    /** Building a command's model is slow, so only the one that the first argument names is built, if any is. */
    public CommandLine commandLine(String... args) {
        List<Class<? extends Action>> needed = COMMANDS;
        for (Class<? extends Action> command : COMMANDS) {
            boolean named = args.length > 0
                    && command.getAnnotation(Command.class).name().equals(args[0]);
            // A completion script describes every command.
            if (named && command != CompletionCommand.class) {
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
}
