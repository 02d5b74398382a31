package aoc.run.compile;

import aoc.run.BrokenDayException;
import aoc.store.FileException;
import aoc.store.io.Environment;
import aoc.store.workspace.Bundle;
import aoc.store.workspace.Settings;
import aoc.store.workspace.Workspace;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Loads a workspace's resources and jars, and only then what this tool's own jar has. All cases share one, since a
 * native library, such as a solver's, can belong to only one class loader. Internal.
 */
public final class Libraries extends URLClassLoader {
    private static final ClassLoader TOOL = Libraries.class.getClassLoader();

    Libraries(SourceTree tree, Environment environment) {
        super(urlsOf(withResources(tree, classPath(tree, environment))), getPlatformClassLoader());
    }

    /** The jars in {@code lib/}, and then those of {@code pom.xml}, for which this runs Maven if it must. */
    public static List<Path> classPath(SourceTree tree, Environment environment) {
        List<Path> jars = tree.jars();
        jars.addAll(Dependencies.of(tree.root(), environment).jars());
        return jars;
    }

    /** All but the sources that compiled classes depend on: the JDK, the language, the jars and Lombok's settings. */
    static String setting(SourceTree tree, Environment environment) {
        StringBuilder setting = new StringBuilder(System.getProperty("java.vm.version"));
        setting.append(hasPreview(tree, environment) ? " preview" : "");
        List<Path> files = tree.jars();
        Dependencies dependencies = Dependencies.of(tree.root(), environment);
        files.addAll(dependencies.jars());
        if (!files.isEmpty()) {
            files.addAll(lombokConfigs(tree));
        }
        files.add(Bundle.location());
        files.addAll(dependencies.processors());
        for (Path path : files) {
            File file = path.toFile();
            setting.append('\n' + path.toString() + ' ' + file.length() + ' ' + file.lastModified());
        }
        return setting.toString();
    }

    /** The files that decide the libraries and how they act, whether or not each exists. This never runs Maven. */
    public static List<Path> buildFiles(SourceTree tree, Environment environment) {
        List<Path> files = Dependencies.poms(tree.root(), environment);
        files.addAll(lombokConfigs(tree));
        return files;
    }

    /** Lombok looks for one in the folder of a source, and in each above it. */
    private static Set<Path> lombokConfigs(SourceTree tree) {
        Set<Path> configs = new LinkedHashSet<>();
        for (String source : tree.sources()) {
            Path folder = tree.file(source).toPath().getParent();
            while (folder != null && configs.add(folder.resolve("lombok.config"))) {
                folder = folder.getParent();
            }
        }
        return configs;
    }

    static boolean hasPreview(SourceTree tree, Environment environment) {
        try {
            Settings settings = Settings.of(new Workspace(tree.root()), environment);
            return tree.needsPreview() || JvmOptions.of(settings).contains(JvmOptions.PREVIEW);
        } catch (FileException mustNotStopADay) {
            return false;
        }
    }

    private static List<Path> withResources(SourceTree tree, List<Path> jars) {
        jars.add(0, tree.resources());
        return jars;
    }

    static URL[] urlsOf(List<Path> paths) {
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
