package org.spindrift.ocean.setup;

import java.util.Arrays;
import org.spindrift.ocean.mesh.Mesh;

/**
 * What acts on the sea surface, as one value for each corner of the mesh. A field is linear within a triangle and may
 * jump between triangles; its integral over one is the area times the mean of the three values. Fluxes are positive
 * downward. East and north are those of the corner's node, taken from its own longitude even at a pole.
 *
 * @param eastwardStress in Pa
 * @param northwardStress in Pa
 * @param airPressure in Pa
 * @param heat every heat flux but sunlight, in W/m2
 * @param sunlight the net shortwave flux, which penetrates, in W/m2
 * @param freshWater in kg/(m2 s); it comes and goes at the temperature of the top layer, without salt
 */
public record SurfaceForcing(
        double[] eastwardStress,
        double[] northwardStress,
        double[] airPressure,
        double[] heat,
        double[] sunlight,
        double[] freshWater) {

    /** The air pressure in Pa under which a resting sea is at level 0. */
    public static final double STANDARD_PRESSURE = 101_325;

    /** Returns new arrays for the caller to fill: no fluxes, and the standard pressure. */
    public static SurfaceForcing calm(Mesh mesh) {
        int size = mesh.cornerCount();
        double[] pressure = new double[size];
        Arrays.fill(pressure, STANDARD_PRESSURE);
        return new SurfaceForcing(
                new double[size], new double[size], pressure, new double[size], new double[size], new double[size]);
    }

    /** Throws {@link IllegalArgumentException} unless every field has a number for each corner of the mesh. */
    public void check(Mesh mesh) {
        check(mesh, "eastward stress", eastwardStress);
        check(mesh, "northward stress", northwardStress);
        check(mesh, "air pressure", airPressure);
        check(mesh, "heat flux", heat);
        check(mesh, "sunlight", sunlight);
        check(mesh, "fresh water flux", freshWater);
    }

    private static void check(Mesh mesh, String name, double[] values) {
        if (values.length != mesh.cornerCount()) {
            throw new IllegalArgumentException("the " + name + " has " + values.length
                    + " values; give one for each of the " + mesh.cornerCount() + " corners.");
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int corner = 0; corner < mesh.cornerCount(face); corner++) {
                double value = values[mesh.firstCorner(face) + corner];
                if (!Double.isFinite(value)) {
                    throw new IllegalArgumentException("the " + name + " is " + value + " in face " + face + " ("
                            + mesh.place(mesh.node(face, corner)) + "); give a number.");
                }
            }
        }
    }
}
