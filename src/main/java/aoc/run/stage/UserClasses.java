package aoc.run.stage;

import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One loading of a day and the user's classes that it uses, and so one set of their static fields. */
public final class UserClasses extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final Map<String, byte[]> classes;
    private final ProtectionDomain origin;

    /** {@code classes} win over those of {@code rest}. Their {@code origin} may be null. */
    public UserClasses(Map<String, byte[]> classes, ClassLoader rest, ProtectionDomain origin) {
        super(rest);
        this.classes = classes;
        this.origin = origin;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length, origin);
        }
    }

    List<String> names() {
        List<String> names = new ArrayList<>(classes.keySet());
        names.sort(null);
        return names;
    }

    byte[] classFileOf(Class<?> type) {
        return classes.get(type.getName());
    }
}
