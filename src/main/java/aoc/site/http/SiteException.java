package aoc.site.http;

/** The site, the cookie or the network failed. The message is one line, has the cure, and never has the cookie. */
public sealed class SiteException extends RuntimeException permits NotSentException {
    private static final long serialVersionUID = 1;

    private final boolean general;

    /** A failure that any other request would meet too, such as a dead cookie. */
    public SiteException(String message) {
        this(message, true);
    }

    private SiteException(String message, boolean general) {
        super(message);
        this.general = general;
    }

    /** A failure that says nothing about other days. */
    public static SiteException ofOneDay(String message) {
        return new SiteException(message, false);
    }

    /** Whether asking for another day would be pointless. */
    public boolean isGeneral() {
        return general;
    }
}
