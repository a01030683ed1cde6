package org.mcpp.engine.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;

/** Loads plain jars, looking in them before the program, so that a plugin may bring its own version of a library. */
final class OwnFirstLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    OwnFirstLoader(List<Path> jars, ClassLoader host) throws IOException {
        super(new URL[0], host);
        for (Path jar : jars) {
            addURL(jar.toUri().toURL());
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            return isOwn(name) ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    /** Keeps the program's service lists apart from the plugin's, so that each is blamed for its own only. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return name.startsWith("META-INF/services/org.mcpp.") ? findResources(name) : super.getResources(name);
    }

    private boolean isOwn(String name) {
        String file = name.replace('.', '/') + ".class";
        return PluginSource.SHARED.stream().noneMatch(shared -> name.startsWith(shared + "."))
                && findResource(file) != null
                && getPlatformClassLoader().getResource(file) == null;
    }
}
