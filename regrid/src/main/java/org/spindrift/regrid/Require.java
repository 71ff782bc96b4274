package org.spindrift.regrid;

/** The checks of arguments that many classes share. */
final class Require {
    private Require() {}

    static void length(String name, long actual, long expected) {
        if (actual != expected) {
            throw new IllegalArgumentException(name + " has " + actual + " values; give " + expected + ".");
        }
    }

    static void threads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + "; give 1 or more.");
        }
    }

    static void sameSurface(Surface source, Surface destination) {
        if (source != destination) {
            throw new IllegalArgumentException("the source lies on the " + word(source) + " and the destination on the "
                    + word(destination) + "; give both in degrees, or both in one unit of length.");
        }
    }

    static void fits(Remap remap, double[] source, double[] destination) {
        length("the source field", source.length, remap.sourceSize());
        length("the destination field", destination.length, remap.destinationSize());
        if (source == destination) {
            throw new IllegalArgumentException("the source and the destination are one array; give two.");
        }
    }

    private static String word(Surface surface) {
        return surface == Surface.SPHERE ? "sphere" : "plane";
    }
}
