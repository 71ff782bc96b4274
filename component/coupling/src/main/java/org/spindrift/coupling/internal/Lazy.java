package org.spindrift.coupling.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is built when it is first needed, such as a map that few partners use. For one thread. */
public final class Lazy<T> {
    private final Supplier<T> builder;
    private @Nullable T value;

    public Lazy(Supplier<T> builder) {
        this.builder = builder;
    }

    public T get() {
        if (value == null) {
            value = builder.get();
        }
        return value;
    }
}
