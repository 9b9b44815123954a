package org.respite.boot;

/**
 * Gives the solver the Vector API. Naming the module in {@code --add-modules} would make the JVM print a warning before
 * every command, so the start scripts export the JDK's module loader and it is loaded here.
 */
final class VectorModule {
    static final String OPTION = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {
    }

    /** Equinox exports only the packages of the modules that the JVM started with, unless it is told of more. */
    static void announce() {
        if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
            System.setProperty("org.osgi.framework.system.packages.extra", NAME);
        }
    }

    static void load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules").getMethod("loadModule", String.class).invoke(null, NAME);
        } catch (ReflectiveOperationException unavailable) {
            // The solver has a scalar path.
        }
    }
}
