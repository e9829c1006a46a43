package org.patchbench.settings;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an interface, or one component, whose value is one of several settings records, each named by {@link Key}. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT})
public @interface OneOf {
    /** The JSON key that names the record, such as {@code family}. The first record is chosen where it is left out. */
    String key();

    /** The records of a closed choice. If there are none, they are those of the {@link Registry} that implement the interface. */
    Class<?>[] records() default {};
}
