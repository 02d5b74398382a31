package aoc.store;

import aoc.api.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file is missing, malformed, too large or cannot be written. The message is complete, and names the file. */
public final class FileException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int EXCERPT_WIDTH = 72;

    /** A fault of the file as a whole. */
    public FileException(String file, String message) {
        super(file + ": " + message);
    }

    /** A fault at one place, shown with the line and a caret under it. */
    public FileException(String file, InputException.Place place, String message) {
        super(file + ":" + place.line() + ":" + place.column() + ": " + message + excerpt(place));
    }

    /** The file system refused; {@code action} is a verb such as "read". */
    public FileException(String file, String action, IOException cause) {
        super(file + ": cannot " + action + " it: " + reason(cause), cause);
    }

    /** What a day found wrong with its input, which came from this file. */
    public static FileException of(String file, InputException fault) {
        return fault.place()
                .map(place -> new FileException(file, place, fault.getMessage()))
                .orElseGet(() -> new FileException(file, fault.getMessage()));
    }

    private static String excerpt(InputException.Place place) {
        String text = place.text();
        if (text.isEmpty()) {
            return "";
        }
        int caret = Math.max(0, Math.min(place.column() - 1, text.length()));
        int from = caret < EXCERPT_WIDTH ? 0 : caret - EXCERPT_WIDTH / 2;
        int to = Math.min(text.length(), from + EXCERPT_WIDTH);
        String lead = from > 0 ? "..." : "";
        String shown = text.substring(from, to).replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}]", "?");
        return "\n  " + lead + shown + (to < text.length() ? "..." : "") + "\n  "
                + " ".repeat(lead.length() + caret - from) + "^";
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is in the way";
        } else if (cause instanceof FileSystemException refused && refused.getReason() != null) {
            return refused.getReason();
        }
        return String.valueOf(cause.getMessage());
    }
}
