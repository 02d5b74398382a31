package aoc.run.compile;

import aoc.run.BrokenDayException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * Loads a workspace's resources and jars, and only then what this tool's own jar has. All cases share one, since a
 * native library, such as a solver's, can belong to only one class loader.
 */
final class Libraries extends URLClassLoader {
    private static final ClassLoader TOOL = Libraries.class.getClassLoader();

    Libraries(SourceTree tree) {
        super(urlsOf(tree), getPlatformClassLoader());
    }

    private static URL[] urlsOf(SourceTree tree) {
        List<Path> paths = tree.jars();
        paths.add(0, tree.resources());
        URL[] urls = new URL[paths.size()];
        for (int i = 0; i < urls.length; i++) {
            try {
                urls[i] = paths.get(i).toFile().toURI().toURL();
            } catch (MalformedURLException e) {
                throw new BrokenDayException(paths.get(i) + " cannot be on the class path", e);
            }
        }
        return urls;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        // The API must be the runner's own, even if lib/ holds a copy.
        boolean shared = name.startsWith("aoc.api.") || name.startsWith("aoc.kit.");
        return shared || findResource(name.replace('.', '/').concat(".class")) == null
                ? TOOL.loadClass(name)
                : super.findClass(name);
    }
}
