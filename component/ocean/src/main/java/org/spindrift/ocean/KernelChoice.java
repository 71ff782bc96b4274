package org.spindrift.ocean;

import org.spindrift.ocean.internal.simd.VectorKernels;
import org.spindrift.ocean.internal.stepping.Kernels;

/** Chooses the kernels for linear triangles, once for the process. */
final class KernelChoice {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    static final Kernels FASTEST = choose();

    private KernelChoice() {}

    private static Kernels choose() {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
            return new VectorKernels();
        }
        System.getLogger(Ocean.class.getName())
                .log(
                        System.Logger.Level.WARNING,
                        "The ocean is using its general kernels, which are several times slower. Start Java with"
                                + " --add-modules=" + VECTOR_MODULE + " for the vector ones.");
        return new Kernels();
    }
}
