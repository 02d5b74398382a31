package aoc.site.http;

/** A form failed to leave this machine, so the site cannot have acted on it. */
public final class NotSentException extends SiteException {
    private static final long serialVersionUID = 1;

    NotSentException(String message) {
        super(message);
    }
}
