package aoc.site.http;

/**
 * A response that arrived whole.
 *
 * @param html whether its content type says that it is a web page
 */
public record Reply(int status, boolean html, byte[] body) {
    public boolean isServerError() {
        return status >= 500;
    }
}
