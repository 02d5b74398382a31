package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.UsageException;
import aoc.cli.term.Keyboard;
import aoc.cli.term.Names;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.site.Login;
import aoc.site.http.Cookie;
import aoc.site.http.SiteClient;
import aoc.store.io.Environment;
import aoc.store.io.TextFile;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aoc login} stores the session cookie, or checks it. */
@Command(
        name = "login",
        description = {
            "Check your session cookie and store it, with a contact for the site.",
            "The cookie is never an argument: paste it when asked, or send it through a pipe, with the contact on an"
                    + " optional second line."
        })
public final class LoginCommand implements Action {
    private static final String WHERE = """
            aoc needs the session cookie that your browser has for Advent of Code:
              1. Log in to adventofcode.com.
              2. Open the developer tools (F12), then Application or Storage, then Cookies.
              3. Copy the value of the cookie named 'session'. Treat it as a password.
            """;

    @Option(names = "--contact", paramLabel = "TEXT", description = "Your email address, for the User-Agent.")
    String contact;

    @Option(names = "--check", description = "Say which cookie is in use and whether it is alive. Stores nothing.")
    boolean check;

    /** Taken only to be refused without being quoted. */
    @Parameters(hidden = true)
    List<String> stray;

    @Override
    public ExitCode run(Context context) {
        if (stray != null) {
            throw new UsageException("the cookie is never an argument, as the shell's history would keep it;"
                    + " run `aoc login` alone and paste it when asked");
        } else if (check) {
            return check(context);
        }
        Environment environment = context.environment();
        Login login = ask(context);
        Optional<String> account = login.complete(environment, context::note);
        Terminal out = context.out();
        out.line(out.paint(Style.GOOD, "Logged in") + as(account, out) + ". The cookie is stored in "
                + context.show(Cookie.storedIn(environment)) + ".");
        Login.storedContact(environment).ifPresent(text -> out.line("Your contact is " + Names.shown(text, out) + "."));
        for (String place : Cookie.hidingTheStored(environment, context.workspace())) {
            context.note(place + " comes first and hides the stored cookie; remove it to use this one");
        }
        Optional<String> variable = environment.variable("AOC_CONTACT");
        if (variable.isPresent() && login.contact().isPresent() && !variable.equals(login.contact())) {
            context.note("AOC_CONTACT comes first and hides the stored contact; unset it to use this one");
        }
        return ExitCode.DONE;
    }

    private Login ask(Context context) {
        Terminal err = context.err();
        WHERE.lines().forEach(err::line);
        Optional<String> typed = context.keyboard().readSecret(() -> err.prompt("Cookie (not shown):"));
        if (typed.isEmpty()) {
            err.line("Reading it from standard input.");
            Login piped = Login.of(TextFile.read(context.in(), "standard input"), "standard input");
            return contact == null ? piped : piped.withContact(contact);
        }
        err.line("");
        Login login = Login.of(typed.get(), "the keyboard");
        if (contact != null) {
            return login.withContact(contact);
        }
        err.line("The site asks tools to send a contact, such as your email address.");
        String kept = Login.storedContact(context.environment())
                .map(text -> "Enter keeps " + Names.shown(text, err))
                .orElse("Enter skips");
        err.prompt("Contact (" + kept + "):");
        return login.withContact(Keyboard.readLine(context.in()));
    }

    private ExitCode check(Context context) {
        if (contact != null) {
            throw new UsageException("--check stores nothing; leave it out to store a --contact");
        }
        Cookie cookie = Cookie.require(context.environment(), context.workspace());
        Optional<String> account = Login.check(new SiteClient(context.environment(), context::note), cookie);
        Terminal out = context.out();
        out.line(cookie + " is " + out.paint(Style.GOOD, "alive") + ": you are logged in" + as(account, out));
        return ExitCode.DONE;
    }

    private static String as(Optional<String> account, Terminal terminal) {
        return account.map(name -> " as " + Names.shown(name, terminal)).orElse("");
    }
}
