package aoc.cli.common;

import aoc.site.http.Cookie;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.store.workspace.ExposedCookies;
import java.util.Optional;

/** One command's client, made when it is first needed, and the user's cookie. */
public final class SiteConnection {
    private final Context context;
    private SiteClient client;

    public SiteConnection(Context context) {
        this.context = context;
    }

    public SiteClient client() {
        if (client == null) {
            ExposedCookies.warnings(context.workspace(), context.environment()).forEach(context::note);
            client = new SiteClient(context.environment(), context::note);
        }
        return client;
    }

    public Optional<Cookie> cookie() {
        return Cookie.find(context.environment(), context.workspace());
    }

    public Cookie requireCookie() {
        return cookie().orElseThrow(() -> new SiteException("there is no session cookie; run `aoc login`, or put it in "
                + context.show(context.workspace().cookie()) + " or AOC_SESSION"));
    }

    /** Whether the user has set a cookie. A malformed one counts, so that using it reports it. */
    public boolean hasCookie() {
        try {
            return cookie().isPresent();
        } catch (SiteException malformed) {
            return true;
        }
    }
}
