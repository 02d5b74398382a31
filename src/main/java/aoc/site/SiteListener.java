package aoc.site;

/** Hears what cannot wait for a call's result, such as the reason why the call is taking long. */
public interface SiteListener {
    void note(String message);

    /** {@code what} reads as "fetching 2022 day 1". */
    default void requestStarted(String what) {}

    /** It is not called for a request that throws. */
    default void requestEnded() {}
}
