package org.spindrift.regrid;

import java.util.Arrays;

/**
 * Maps a vector field through its Cartesian components, which are smooth across the poles where east and north are
 * not. The result is projected on the destination's directions, so grid-relative components are rotated on both sides.
 */
public final class VectorRemap {
    private final Remap scalar;
    private final Directions source;
    private final Directions destination;

    private VectorRemap(Remap scalar, Directions source, Directions destination) {
        this.scalar = scalar;
        this.source = source;
        this.destination = destination;
    }

    /** The map of vectors that a map of scalars implies. */
    public static VectorRemap of(Remap scalar, Directions source, Directions destination) {
        Require.sameSurface(source.surface(), destination.surface());
        Require.length("the source's directions", source.size(), scalar.sourceSize());
        Require.length("the destination's directions", destination.size(), scalar.destinationSize());
        return new VectorRemap(scalar, source, destination);
    }

    /** Overwrites both destination components. */
    public void apply(double[] sourceX, double[] sourceY, double[] destinationX, double[] destinationY) {
        Require.fits(scalar, sourceX, destinationX);
        Require.fits(scalar, sourceY, destinationY);
        Arrays.fill(destinationX, 0);
        Arrays.fill(destinationY, 0);
        double[] component = new double[source.size()];
        double[] mapped = new double[destination.size()];
        for (int axis = 0; axis < (source.surface() == Surface.SPHERE ? 3 : 2); axis++) {
            source.toCartesian(axis, sourceX, sourceY, component);
            scalar.apply(component, mapped);
            destination.addCartesian(axis, mapped, destinationX, destinationY);
        }
    }
}
