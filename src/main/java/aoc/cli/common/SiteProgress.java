package aoc.cli.common;

import aoc.site.SiteConnection;
import aoc.site.SiteListener;

/** Shows a site connection's notes and progress on standard error. */
public record SiteProgress(Context context) implements SiteListener {
    /** A new connection that reports here. */
    public static SiteConnection connect(Context context) {
        return new SiteConnection(
                context.environment(), context.workspace(), new SiteProgress(context), BundledReference::of);
    }

    @Override
    public void note(String message) {
        context.note(message);
    }

    @Override
    public void requestStarted(String what) {
        context.err().progress(what);
    }

    @Override
    public void requestEnded() {
        context.err().clearProgress();
    }
}
