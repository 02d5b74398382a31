package aoc.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.io.Environment;
import aoc.store.workspace.Bundle;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** How a request introduces itself: the site asks for the tool's name and a way to reach whoever runs it. */
public final class UserAgent {
    private static final Pattern UNFIT_FOR_A_HEADER = Pattern.compile("[^ -~]+");

    private UserAgent() {}

    public static Path contactFile(Environment environment) {
        return environment.configFolder().resolve("contact");
    }

    /** The header's value. With no contact, a note says how to set one. */
    static String of(Environment environment, Consumer<String> notes) {
        Path file = contactFile(environment);
        List<String> contact = Setting.inVariable(environment, "AOC_CONTACT");
        if (contact.isEmpty()) {
            contact = Setting.inFile(environment, file);
        }
        String tool = "aoc/" + Bundle.version() + " (unofficial Java command-line tool";
        if (contact.isEmpty()) {
            notes.accept(
                    "the site asks tools to send a contact: give `aoc login` your email address, or put it in AOC_CONTACT or in "
                            + environment.show(file));
            return tool + ")";
        }
        String escaped = UNFIT_FOR_A_HEADER
                .matcher(String.join(" ", contact))
                .replaceAll(unfit -> URLEncoder.encode(unfit.group(), UTF_8));
        return tool + "; " + escaped + ")";
    }
}
