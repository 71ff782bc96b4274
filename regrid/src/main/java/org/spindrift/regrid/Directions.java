package org.spindrift.regrid;

import org.spindrift.regrid.internal.Vector;

/** The directions in space of the two components of a vector field, at each place where it has a value. */
public final class Directions {
    /** By Cartesian axis, then by place. */
    private final double[][] alongX;

    private final double[][] alongY;
    private final Surface surface;

    private Directions(Points points, double[] northAngle) {
        surface = points.surface();
        alongX = new double[3][points.size()];
        alongY = new double[3][points.size()];
        for (int k = 0; k < points.size(); k++) {
            Vector east = Vector.east(surface == Surface.SPHERE, points.x()[k]);
            Vector north = Vector.north(surface == Surface.SPHERE, points.x()[k], points.y()[k]);
            double cosine = northAngle[k] == 0 ? 1 : StrictMath.cos(northAngle[k]);
            double sine = northAngle[k] == 0 ? 0 : StrictMath.sin(northAngle[k]);
            store(east.times(cosine).plus(north.times(sine)), alongX, k);
            store(north.times(cosine).minus(east.times(sine)), alongY, k);
        }
    }

    private static void store(Vector direction, double[][] axes, int place) {
        axes[0][place] = direction.x();
        axes[1][place] = direction.y();
        axes[2][place] = direction.z();
    }

    /** The grid's own directions at its centres: east and north, turned by its {@link Grid#northAngle()}. */
    public static Directions of(Grid grid) {
        return new Directions(grid.centres(), grid.northAngle());
    }

    /** East and north. At a pole they are those of the meridian that the point's longitude names. */
    public static Directions of(Points points) {
        return new Directions(points, new double[points.size()]);
    }

    /** The number of places. */
    public int size() {
        return alongX[0].length;
    }

    Surface surface() {
        return surface;
    }

    /** One Cartesian component of a field. */
    void toCartesian(int axis, double[] x, double[] y, double[] component) {
        double[] ofX = alongX[axis];
        double[] ofY = alongY[axis];
        for (int k = 0; k < component.length; k++) {
            component[k] = x[k] * ofX[k] + y[k] * ofY[k];
        }
    }

    /** Adds what one Cartesian component gives to the two of a field. */
    void addCartesian(int axis, double[] component, double[] x, double[] y) {
        double[] ofX = alongX[axis];
        double[] ofY = alongY[axis];
        for (int k = 0; k < component.length; k++) {
            x[k] += component[k] * ofX[k];
            y[k] += component[k] * ofY[k];
        }
    }
}
