package aoc.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.site.http.Cookie;
import aoc.site.http.Setting;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.site.http.UserAgent;
import aoc.site.page.SiteText;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.io.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A cookie and perhaps a new contact, on their way to the config folder. */
public final class Login {
    private static final Pattern LIKE_A_COOKIE = Pattern.compile("(?i)session\\s*=|\\p{XDigit}{64}");

    private final Cookie cookie;
    private final Optional<String> contact;

    private Login(Cookie cookie, Optional<String> contact) {
        this.cookie = cookie;
        this.contact = contact;
    }

    /** Reads a cookie and, on a second line, perhaps a contact. Errors say that the text came from {@code source}. */
    public static Login of(String text, String source) {
        List<String> lines = Setting.lines(text);
        if (lines.size() > 2) {
            throw new SiteException(source + " has " + lines.size()
                    + " lines; give the cookie on the first, and at most a contact on the second");
        }
        Cookie cookie = Cookie.parse(lines.subList(0, Math.min(1, lines.size())), source)
                .orElseThrow(() -> new SiteException(
                        "no cookie came from " + source + "; run `aoc login` again and give it the cookie's value"));
        return new Login(cookie, Optional.empty()).withContact(lines.size() == 2 ? lines.get(1) : "");
    }

    /** A blank text changes nothing. */
    public Login withContact(String text) {
        String line = SiteText.line(text);
        // The contact is shown, and logged by the site.
        if (LIKE_A_COOKIE.matcher(line).find() || !cookie.hideIn(line).equals(line)) {
            throw new SiteException("the contact looks like a cookie, so nothing was stored; give an email address");
        } else if (line.startsWith("#")) {
            throw new SiteException("a contact that starts with # would be read as a comment; give an email address");
        }
        return line.isEmpty() ? this : new Login(cookie, Optional.of(line));
    }

    /** The new contact, if one was given. */
    public Optional<String> contact() {
        return contact;
    }

    /** The contact in the config folder. */
    public static Optional<String> storedContact(Environment environment) {
        List<String> lines = Setting.inFile(environment, UserAgent.contactFile(environment));
        return Optional.of(SiteText.line(String.join(" ", lines))).filter(line -> !line.isEmpty());
    }

    /**
     * Checks the cookie, and only then stores it and the contact.
     *
     * @return as {@link #check}
     */
    public Optional<String> complete(Environment environment, Consumer<String> notes) {
        Map<String, String> variables = new HashMap<>(environment.variables());
        contact.ifPresent(text -> variables.put("AOC_CONTACT", text));
        Environment introduced =
                new Environment(variables, environment.home(), environment.directory(), environment.clock());
        Optional<String> account;
        try {
            account = check(new SiteClient(introduced, notes), cookie);
        } catch (SiteException e) {
            throw new SiteException("nothing was stored: " + e.getMessage());
        }
        AtomicFile.privateFolder(environment.configFolder());
        Path file = UserAgent.contactFile(environment);
        if (contact.isPresent() || Files.exists(file)) {
            // An unchanged contact is written again too, since its file may have been made with looser permissions.
            String text = contact.map(line -> line + "\n").orElseGet(() -> TextFile.read(file, environment.show(file)));
            AtomicFile.replaceSecret(file, text.getBytes(UTF_8));
        }
        cookie.store(environment);
        return account;
    }

    /**
     * Asks the site whether a cookie is alive.
     *
     * @return the account's name, if the page shows it
     * @throws SiteException if the cookie is dead, or the site did not say
     */
    public static Optional<String> check(SiteClient client, Cookie cookie) {
        return AccountPage.nameOn(AccountPage.get(client, "settings", cookie)).map(cookie::hideIn);
    }
}
