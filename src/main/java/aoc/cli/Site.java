package aoc.cli;

import aoc.site.Cookie;
import aoc.site.SiteClient;
import aoc.site.SiteException;
import aoc.store.ExposedCookies;
import java.util.Optional;

/** One command's client, made when it is first needed, and the user's cookie. */
final class Site {
    private final Context context;
    private SiteClient client;

    Site(Context context) {
        this.context = context;
    }

    SiteClient client() {
        if (client == null) {
            ExposedCookies.warnings(context.workspace(), context.environment()).forEach(context::note);
            client = new SiteClient(context.environment(), context::note);
        }
        return client;
    }

    Optional<Cookie> cookie() {
        return Cookie.find(context.environment(), context.workspace());
    }

    Cookie requireCookie() {
        return cookie().orElseThrow(() -> new SiteException("there is no session cookie; run `aoc login`, or put it in "
                + context.show(context.workspace().cookie()) + " or AOC_SESSION"));
    }

    /** Whether the user has set a cookie. A malformed one counts, so that using it reports it. */
    boolean hasCookie() {
        try {
            return cookie().isPresent();
        } catch (SiteException malformed) {
            return true;
        }
    }
}
