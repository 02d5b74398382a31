package aoc.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.Bundle;
import aoc.store.Environment;
import aoc.store.FileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles one class and only the sources that it uses, in memory. No other class touches the JDK's compiler. */
final class Javac {
    /** A user's day wins over a bundled one of the same name. Inline concatenation keeps linking out of its times. */
    private static final List<String> OPTIONS =
            List.of("-g", "-proc:none", "-nowarn", "-Xlint:none", "-Xprefer:source", "-XDstringConcat=inline");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final SourceTree tree;
    private final Environment environment;
    private StandardJavaFileManager files;
    private String filesSetting;

    Javac(SourceTree tree, Environment environment) {
        if (compiler == null) {
            throw new BrokenDayException("this Java has no compiler: install a full JDK, 17 or later");
        }
        this.tree = tree;
        this.environment = environment;
    }

    /** @throws BrokenDayException with what javac printed */
    Compiled compile(String className, String setting) {
        List<String> roots = new ArrayList<>(List.of(SourceTree.sourceOf(className)));
        while (true) {
            Memory memory = new Memory(filesFor(setting));
            StringWriter errors = new StringWriter();
            List<Source> units = new ArrayList<>();
            for (String root : roots) {
                units.add(memory.source(root));
            }
            if (succeeds(compiler.getTask(errors, memory, null, OPTIONS, null, units))) {
                return new Compiled(setting, memory.read, memory.made);
            }
            if (!roots.addAll(declaring(errors.toString(), memory.read.keySet()))) {
                throw new BrokenDayException(errors.toString().stripTrailing());
            }
        }
    }

    private static boolean succeeds(JavaCompiler.CompilationTask task) {
        try {
            return task.call();
        } catch (RuntimeException e) {
            throw e.getCause() instanceof FileException unreadable
                    ? unreadable
                    : new BrokenDayException("the compiler failed: " + e, e);
        }
    }

    /** Opening the class path takes longer than compiling a day, so it stays open while it is the same. */
    private StandardJavaFileManager filesFor(String setting) {
        try {
            if (!setting.equals(filesSetting)) {
                if (files != null) {
                    files.close();
                }
                List<Path> classPath = tree.jars();
                classPath.add(Bundle.location());
                files = compiler.getStandardFileManager(null, null, UTF_8);
                files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
                files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
                filesSetting = setting;
            }
            return files;
        } catch (IOException e) {
            throw new BrokenDayException("cannot open the class path: " + e.getMessage(), e);
        }
    }

    /**
     * The unread sources that declare a missing type beside their main one. The compiler looks for a type only in the
     * file of its name, but a build of the whole tree finds these too.
     */
    private List<String> declaring(String errors, Set<String> read) {
        Pattern topLevel = Pattern.compile("(?m)^(?:[a-z-]+ )*(?:class|record|enum|interface) (\\w+)");
        Set<String> missing = Set.copyOf(Pattern.compile("(?m)^ +symbol: +\\w+ (\\w+)")
                .matcher(errors)
                .results()
                .map(found -> found.group(1))
                .toList());
        List<String> found = new ArrayList<>();
        for (String source : missing.isEmpty() ? List.<String>of() : tree.sources()) {
            if (!read.contains(source)
                    && read.stream().anyMatch(other -> packageOf(other).equals(packageOf(source)))) {
                Matcher types = topLevel.matcher(tree.read(source));
                if (types.results().anyMatch(type -> missing.contains(type.group(1)))) {
                    found.add(source);
                }
            }
        }
        return found.subList(0, Math.min(1, found.size()));
    }

    private static String packageOf(String source) {
        return source.substring(0, Math.max(0, source.lastIndexOf('/'))).replace('/', '.');
    }

    /** Serves the tree as the source path, and keeps what is read and written. */
    private final class Memory extends ForwardingJavaFileManager<StandardJavaFileManager> {
        private final List<String> sources = tree.sources();
        private final Map<String, byte[]> read = new HashMap<>();
        private final Map<String, byte[]> made = new HashMap<>();

        Memory(StandardJavaFileManager files) {
            super(files);
        }

        Source source(String path) {
            return new Source(path, read);
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            if (location != StandardLocation.SOURCE_PATH) {
                return super.list(location, packageName, kinds, recurse);
            }
            List<JavaFileObject> inPackage = new ArrayList<>();
            for (String path : sources) {
                if (packageOf(path).equals(packageName)) {
                    inPackage.add(source(path));
                }
            }
            return inPackage;
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return file instanceof Source source
                    ? SourceTree.classOf(source.path)
                    : super.inferBinaryName(location, file);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            made.put(className, toByteArray());
                        }
                    };
                }
            };
        }
    }

    /** A source that is read once, so that the cache holds just the text that was compiled. */
    private final class Source extends SimpleJavaFileObject {
        private final String path;
        private final Map<String, byte[]> read;

        Source(String path, Map<String, byte[]> read) {
            super(tree.file(path).toURI(), Kind.SOURCE);
            this.path = path;
            this.read = read;
        }

        @Override
        public String getName() {
            return environment.show(tree.file(path).toPath());
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            if (!read.containsKey(path)) {
                read.put(path, tree.read(path).getBytes(UTF_8));
            }
            return new String(read.get(path), UTF_8);
        }
    }
}
