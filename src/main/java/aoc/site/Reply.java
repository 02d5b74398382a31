package aoc.site;

/**
 * A response that arrived whole.
 *
 * @param html whether its content type says that it is a web page
 */
record Reply(int status, boolean html, byte[] body) {
    boolean isServerError() {
        return status >= 500;
    }
}
