package org.spindrift.config;

import java.nio.file.Path;
import java.util.Optional;

/** The ocean's mesh: a file, or else a generated rectangle. */
public record MeshSection(
        @Key(help = "A mesh file: UGRID, fort.14, Gmsh or any other that `spindrift inspect` reads.", shorthand = true)
        Optional<Path> file,

        @Key(help = "A rectangle of triangles on a plane, with its corner at the origin.")
        Optional<Rectangle> rectangle,

        @Key(help = "Depth below the resting surface: a constant or a formula. Replaces a file's depths.", unit = "m")
        Optional<Formula> depth,

        @Key(help = "Deepens all shallower nodes to this, since the ocean does not dry.", unit = "m", positive = true)
        Optional<Double> minimumDepth,

        @Key(help = "What a file's coordinates mean, if it does not say: degrees on the sphere, or metres on a plane.")
        Optional<Surface> surface) {
    public MeshSection {
        if (file.isPresent() == rectangle.isPresent()) {
            throw new KeyException("", "needs either a file or a rectangle, and not both.");
        }
        if (rectangle.isPresent() && surface.equals(Optional.of(Surface.SPHERE))) {
            throw new KeyException("surface", "is sphere, but a rectangle lies on a plane; leave it out.");
        }
        if (depth.isPresent() && depth.get().variesWithHeight()) {
            throw new KeyException("depth", "depends on z; use the horizontal coordinates only.");
        }
        if (rectangle.isPresent() && depth.isEmpty()) {
            throw new KeyException("", "has no depth; add one beside the rectangle, such as \"depth: 20 m\".");
        }
    }

    /** What a mesh lies on. */
    public enum Surface {
        SPHERE,
        PLANE
    }

    /** The directions in which a rectangle joins up with itself. */
    public enum Periodic {
        NONE,
        X,
        Y,
        BOTH
    }

    /** A rectangle cut into squares of about the given spacing, and each square into two triangles. */
    public record Rectangle(
            @Key(help = "The extent along x.", unit = "m", positive = true)
            double length,

            @Key(help = "The extent along y.", unit = "m", positive = true)
            double width,

            @Key(help = "The distance between nodes.", unit = "m", positive = true)
            double spacing,

            @Key(help = "The directions in which opposite sides are joined.", otherwise = "none")
            Periodic periodic) {
        private static final double MOST_SQUARES = 1e8;

        public Rectangle {
            if (Math.max(1, length / spacing) * Math.max(1, width / spacing) > MOST_SQUARES) {
                throw new KeyException("spacing", "gives over 200 million triangles; check its unit (2 km, 500 m).");
            }
            if (spacing > 2 * Math.max(length, width)) {
                throw new KeyException("spacing", "far exceeds both sides; check the units (a bare number is metres).");
            }
        }

        /** Returns the number of squares along x. */
        public int columns() {
            return (int) Math.max(1, Math.round(length / spacing));
        }

        /** Returns the number of squares along y. */
        public int rows() {
            return (int) Math.max(1, Math.round(width / spacing));
        }
    }
}
