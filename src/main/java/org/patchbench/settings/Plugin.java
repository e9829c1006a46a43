package org.patchbench.settings;

import java.util.List;

/**
 * Brings bases and methods. An implementation needs a public constructor without arguments, and its name in {@code
 * META-INF/services/org.patchbench.settings.Plugin}. The built-in ones join in the same way.
 */
public interface Plugin {
    /** Settings records that carry a {@link Key} and implement {@code Basis} or {@code Method}. */
    List<Class<?>> records();

    /** What a project that uses the records says that it needs. */
    default String name() {
        return getClass().getName();
    }
}
