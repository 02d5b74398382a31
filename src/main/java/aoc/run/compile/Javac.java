package aoc.run.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.run.BrokenDayException;
import aoc.store.FileException;
import aoc.store.io.Environment;
import aoc.store.workspace.Bundle;
import aoc.store.workspace.FirstDays;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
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
            List.of("-g", "-nowarn", "-Xlint:none", "-Xprefer:source", "-XDstringConcat=inline");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final SourceTree tree;
    private final Environment environment;
    private StandardJavaFileManager files;
    private Processors processors;
    private List<String> options;
    private String filesSetting;

    Javac(SourceTree tree, Environment environment) {
        if (compiler == null) {
            throw new BrokenDayException("this Java has no compiler: install a full JDK, 17 or later");
        }
        this.tree = tree;
        this.environment = environment;
    }

    /** @throws BrokenDayException with what javac printed */
    Compilation compile(String className, String setting) {
        List<String> roots = new ArrayList<>(List.of(SourceTree.sourceOf(className)));
        boolean processes = false;
        while (true) {
            Memory memory = new Memory(filesFor(setting));
            StringWriter errors = new StringWriter();
            boolean compiled = succeeds(errors, memory, null, roots, processes);
            // A processor sees only the sources that are named to the compiler, so a run with none finds those first.
            if (needsProcessors(memory) && !(processes && roots.containsAll(memory.read.keySet()))) {
                processes = true;
                memory.read.keySet().stream()
                        .filter(read -> !roots.contains(read))
                        .sorted()
                        .forEachOrdered(roots::add);
                continue;
            }
            Optional<String> hiding = tree.hidingJdkType(memory.read.keySet());
            if (hiding.isPresent() && !roots.contains(hiding.get())) {
                roots.add(hiding.get());
                continue;
            }
            if (compiled) {
                return new Compilation(setting, memory.read, memory.made);
            }
            Optional<String> more = declaringMissingType(roots, memory, processes);
            if (more.isEmpty()) {
                Optional<String> unresolved =
                        Dependencies.of(tree.root(), environment).failure();
                throw new BrokenDayException(errors.toString().stripTrailing()
                        + unresolved.map(reason -> "\nerror: " + reason).orElse(""));
            }
            roots.add(more.get());
        }
    }

    private boolean needsProcessors(Memory memory) {
        return memory.read.values().stream().anyMatch(text -> processors.apply(new String(text, UTF_8)));
    }

    private boolean succeeds(
            Writer out,
            Memory memory,
            DiagnosticCollector<JavaFileObject> errors,
            List<String> roots,
            boolean processes) {
        List<String> all = new ArrayList<>(options);
        if (!processes) {
            all.add("-proc:none");
        }
        JavaCompiler.CompilationTask task = compiler.getTask(out, memory, errors, all, null, memory.sources(roots));
        if (processes) {
            task.setProcessors(processors.create());
        }
        try {
            return task.call();
        } catch (RuntimeException e) {
            if (e.getCause() instanceof FileException unreadable) {
                throw unreadable;
            }
            throw new BrokenDayException(processes ? Processors.describe(e) : "the compiler failed: " + e, e);
        }
    }

    /** Opening the class path takes longer than compiling a day, so it stays open while it is the same. */
    private StandardJavaFileManager filesFor(String setting) {
        try {
            if (!setting.equals(filesSetting)) {
                if (files != null) {
                    files.close();
                    processors.close();
                }
                List<Path> classPath = Libraries.classPath(tree, environment);
                List<Path> named = Dependencies.of(tree.root(), environment).processors();
                processors = new Processors(named.isEmpty() ? classPath : named);
                options = new ArrayList<>(OPTIONS);
                if (Libraries.hasPreview(tree, environment)) {
                    String release = Integer.toString(Runtime.version().feature());
                    options.addAll(List.of(JvmOptions.PREVIEW, "-source", release));
                }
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
     * An unread source that declares a missing type beside its main one. The compiler looks for a type only in the file
     * of its name, but a build of the whole tree finds these too.
     */
    private Optional<String> declaringMissingType(List<String> roots, Memory memory, boolean processes) {
        Pattern topLevel = Pattern.compile("(?m)^(?:[a-z-]+ )*(?:class|record|enum|interface) (\\w+)");
        Set<String> read = Set.copyOf(memory.read.keySet());
        Map<String, String> homes = new LinkedHashMap<>();
        for (String source : tree.sources()) {
            if (!read.contains(source)
                    && read.stream().anyMatch(other -> packageOf(other).equals(packageOf(source)))) {
                topLevel.matcher(tree.read(source))
                        .results()
                        .map(type -> type.group(1))
                        .filter(type -> !source.endsWith("/" + type + ".java"))
                        .forEach(type -> homes.putIfAbsent(type, source));
            }
        }
        if (!homes.isEmpty()) {
            homes.keySet().retainAll(unresolvedNames(roots, memory, processes));
        }
        return homes.values().stream().findFirst();
    }

    /**
     * Goes by the codes of the errors, which are the same in every language. It takes a run of its own, since the
     * compiler prints its best wording only when nothing listens.
     */
    private Set<String> unresolvedNames(List<String> roots, Memory memory, boolean processes) {
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        succeeds(Writer.nullWriter(), memory, errors, roots, processes);
        Set<String> names = new HashSet<>();
        for (Diagnostic<? extends JavaFileObject> error : errors.getDiagnostics()) {
            // Where `Pair.of` or `Outer.Inner` has an unknown first name, the compiler may take that for a package.
            boolean unresolved = error.getCode().startsWith("compiler.err.cant.resolve")
                    || error.getCode().equals("compiler.err.doesnt.exist");
            if (unresolved
                    && error.getSource() instanceof Source source
                    && error.getStartPosition() >= 0
                    && error.getEndPosition() > error.getStartPosition()) {
                CharSequence text = source.getCharContent(true)
                        .subSequence((int) error.getStartPosition(), (int) error.getEndPosition());
                names.addAll(List.of(text.toString().split("\\W+")));
            }
        }
        return names;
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

        List<Source> sources(List<String> paths) {
            List<Source> units = new ArrayList<>();
            for (String path : paths) {
                units.add(source(path));
            }
            return units;
        }

        Source source(String path) {
            return new Source(path, read);
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            if (location == StandardLocation.CLASS_PATH && packageName.matches("aoc\\.y\\d{4}")) {
                return withoutBundledDays(super.list(location, packageName, kinds, recurse));
            } else if (location != StandardLocation.SOURCE_PATH) {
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

        /**
         * The user's days share their packages with the bundled ones. A bundled {@code Intcode} would hide one that
         * the user imports with a star, or declares in another day's file.
         */
        private List<JavaFileObject> withoutBundledDays(Iterable<JavaFileObject> classes) {
            List<JavaFileObject> visible = new ArrayList<>();
            for (JavaFileObject file : classes) {
                if (!file.getName().startsWith(Bundle.location().toString())
                        || FirstDays.include(inferBinaryName(StandardLocation.CLASS_PATH, file))) {
                    visible.add(file);
                }
            }
            return visible;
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
            boolean isClass = kind == JavaFileObject.Kind.CLASS;
            return new MemoryFile(className.replace('.', '/') + kind.extension, kind, bytes -> {
                if (isClass) {
                    made.put(className, bytes);
                }
            });
        }

        /** A processor's other files are of no use to a day, and must not land in the user's folder. */
        @Override
        public FileObject getFileForOutput(Location location, String packageName, String name, FileObject sibling) {
            return new MemoryFile(packageName.replace('.', '/') + "/" + name, JavaFileObject.Kind.OTHER, bytes -> {});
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

        /** A main's file need not be named after its public class. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && ("/" + path).endsWith("/" + simpleName + ".java");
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
