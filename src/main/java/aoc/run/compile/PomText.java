package aoc.run.compile;

import java.util.ArrayList;
import java.util.List;

/**
 * Tells from a pom's text whether Maven must be asked. It is on the path of every run, where an XML parser would take
 * longer than most days. When in doubt it says yes.
 */
final class PomText {
    /** The version that {@code aoc init} writes, which this tool's own jar stands in for. */
    private static final String OWN_JACKSON = "2.23.0";

    private PomText() {}

    static boolean needsResolving(String pom) {
        String text = without(pom, "<!--", "-->");
        if (text.contains("<parent") || text.contains("<modules") || text.contains("<annotationProcessorPaths")) {
            return true;
        }
        text = without(without(text, "<build>", "</build>"), "<dependencyManagement>", "</dependencyManagement>");
        for (String dependency : contents(text, "dependency")) {
            if (!isAtHand(without(dependency, "<exclusions>", "</exclusions>"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAtHand(String dependency) {
        String artifact = value(dependency, "artifactId");
        String path = value(dependency, "systemPath");
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        return value(dependency, "scope").equals("test")
                || value(dependency, "groupId").equals("aoc")
                || artifact.equals("jackson-databind")
                        && value(dependency, "version").equals(OWN_JACKSON)
                || folder.equals("${project.basedir}/lib/")
                || folder.equals("${basedir}/lib/");
    }

    private static String value(String text, String element) {
        List<String> all = contents(text, element);
        return all.isEmpty() ? "" : all.get(0).strip();
    }

    private static List<String> contents(String text, String element) {
        String open = "<" + element;
        List<String> contents = new ArrayList<>();
        for (int at = text.indexOf(open); at >= 0; at = text.indexOf(open, at + 1)) {
            int start = text.indexOf('>', at) + 1;
            if (start > 0 && !Character.isLetter(text.charAt(at + open.length()))) {
                int end = text.indexOf("</" + element, start);
                contents.add(text.substring(start, end < 0 ? text.length() : end));
            }
        }
        return contents;
    }

    private static String without(String text, String open, String close) {
        StringBuilder rest = new StringBuilder(text);
        for (int at = rest.indexOf(open); at >= 0 && rest.indexOf(close, at) >= 0; at = rest.indexOf(open, at)) {
            rest.delete(at, rest.indexOf(close, at) + close.length());
        }
        return rest.toString();
    }
}
