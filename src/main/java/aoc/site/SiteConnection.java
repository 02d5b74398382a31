package aoc.site;

import aoc.site.examples.Reference;
import aoc.site.http.Cookie;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.workspace.ExposedCookies;
import aoc.store.workspace.Workspace;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/** One command's way to the site: the user's cookie, and a client that is made when it is first needed. */
public final class SiteConnection {
    private final Environment environment;
    private final Workspace workspace;
    private final SiteListener listener;
    private final Function<Puzzle, Optional<Reference>> references;
    private SiteClient client;

    /** @param references for each day, the solution that checks the examples of its page, if there is one */
    public SiteConnection(
            Environment environment,
            Workspace workspace,
            SiteListener listener,
            Function<Puzzle, Optional<Reference>> references) {
        this.environment = environment;
        this.workspace = workspace;
        this.listener = listener;
        this.references = references;
    }

    public SiteClient client() {
        if (client == null) {
            ExposedCookies.warnings(workspace, environment).forEach(listener::note);
            client = new SiteClient(environment, listener::note);
        }
        return client;
    }

    public Optional<Cookie> cookie() {
        return Cookie.find(environment, workspace);
    }

    public Cookie requireCookie() {
        return cookie().orElseThrow(() -> new SiteException("there is no session cookie; run `aoc login`, or put it in "
                + environment.show(workspace.cookie()) + " or AOC_SESSION"));
    }

    /** Whether the user has set a cookie. A malformed one counts, so that using it reports it. */
    public boolean hasCookie() {
        try {
            return cookie().isPresent();
        } catch (SiteException malformed) {
            return true;
        }
    }

    Environment environment() {
        return environment;
    }

    Workspace workspace() {
        return workspace;
    }

    SiteListener listener() {
        return listener;
    }

    Optional<Reference> reference(Puzzle puzzle) {
        return references.apply(puzzle);
    }

    Instant now() {
        return environment.clock().instant();
    }
}
