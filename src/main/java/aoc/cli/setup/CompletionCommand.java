package aoc.cli.setup;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.UsageException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code aoc completion} prints a completion script for a shell. */
@Command(name = "completion", description = "Print a shell's completion script. scripts/install installs all three.")
public final class CompletionCommand implements Action {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SHELL", description = "bash, zsh or fish.")
    String shell;

    @Override
    public ExitCode run(Context context) {
        CommandLine root = spec.root().commandLine();
        List<CommandSpec> commands = root.getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .toList();
        String script = switch (shell) {
            case "bash" -> AutoComplete.bash("aoc", root);
            case "zsh" -> zsh(commands);
            case "fish" -> commands.stream().map(CompletionCommand::fish).collect(Collectors.joining());
            default -> throw new UsageException("the shell is bash, zsh or fish, not '" + shell + "'");
        };
        context.out().stream().print(script);
        return ExitCode.DONE;
    }

    private static String zsh(List<CommandSpec> commands) {
        StringBuilder script = new StringBuilder("#compdef aoc\nlocal -a commands=(\n");
        for (CommandSpec command : commands) {
            script.append("  ")
                    .append(quoted(command.name() + ":" + summary(command)))
                    .append('\n');
        }
        script.append(")\nif (( CURRENT == 2 )); then _describe command commands; return; fi\ncase $words[2] in\n");
        for (CommandSpec command : commands) {
            script.append("  ").append(command.name()).append(") _arguments '*: :'");
            for (OptionSpec option : visible(command)) {
                String help = option.description()[0].replaceAll("[\\[\\]]", "\\\\$0");
                String value = option.arity().max() == 0 ? "" : ": :" + (takesPath(option) ? "_files" : " ");
                script.append(" \\\n    ").append(quoted(option.longestName() + "[" + help + "]" + value));
            }
            script.append(" ;;\n");
        }
        return script.append("esac\n").toString();
    }

    private static String fish(CommandSpec command) {
        StringBuilder script = new StringBuilder("complete -c aoc -f -n __fish_use_subcommand -a " + command.name()
                + " -d " + quoted(summary(command)) + "\n");
        for (OptionSpec option : visible(command)) {
            String value = option.arity().max() == 0 ? "" : takesPath(option) ? " -r" : " -x";
            script.append("complete -c aoc -n '__fish_seen_subcommand_from " + command.name() + "' -l "
                    + option.longestName().substring(2) + value + " -d " + quoted(option.description()[0]) + "\n");
        }
        return script.toString();
    }

    private static List<OptionSpec> visible(CommandSpec command) {
        return command.options().stream().filter(option -> !option.hidden()).toList();
    }

    private static boolean takesPath(OptionSpec option) {
        return option.type() == Path.class;
    }

    private static String summary(CommandSpec command) {
        return command.usageMessage().description()[0];
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
