package org.spindrift.formats.grid;

import java.util.Optional;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.ocean.mesh.Vector3;
import org.spindrift.regrid.Points;

/**
 * CF's {@code rotated_latitude_longitude} mapping; all three angles are in degrees.
 *
 * @param northLongitude the grid's longitude of the true North Pole
 */
record RotatedPole(double poleLongitude, double poleLatitude, double northLongitude) {
    static Optional<Variable> mapping(NetcdfFile file) {
        return file.variables().stream()
                .filter(variable ->
                        variable.attributes().find("grid_north_pole_latitude").isPresent()
                                || variable.text("grid_mapping_name").equals("rotated_latitude_longitude"))
                .findFirst();
    }

    static RotatedPole of(NetcdfFile file) {
        Variable mapping = mapping(file).orElseThrow();
        return new RotatedPole(
                required(mapping, "grid_north_pole_longitude"),
                required(mapping, "grid_north_pole_latitude"),
                mapping.attributes().number("north_pole_grid_longitude").orElse(0));
    }

    private static double required(Variable mapping, String attribute) {
        return mapping.attributes().number(attribute).orElseThrow(() -> mapping.error("needs " + attribute + "."));
    }

    Points toGeographic(Points rotated) {
        // The grid's own axes: its pole, and the point of its equator that lies towards the true North Pole.
        Vector3 pole = Vector3.ofDegrees(poleLongitude, poleLatitude);
        Vector3 origin = Vector3.ofDegrees(poleLongitude + 180, 90 - poleLatitude);
        Vector3 east = pole.cross(origin);
        double[] x = new double[rotated.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Vector3 local = Vector3.ofDegrees(rotated.x()[i] - northLongitude, rotated.y()[i]);
            Vector3 point = origin.times(local.x()).plus(east.times(local.y())).plus(pole.times(local.z()));
            x[i] = point.longitude();
            y[i] = point.latitude();
        }
        return new Points(rotated.surface(), x, y);
    }
}
