package org.spindrift.formats.mesh;

import java.util.ArrayList;
import java.util.List;
import org.spindrift.formats.netcdf.Coordinates;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.ocean.mesh.Geometry;

/** Reads ESMF's unstructured mesh format, with padded or flat connectivity. */
final class EsmfMeshReader {
    private EsmfMeshReader() {}

    static boolean recognises(NetcdfFile file) {
        return file.has("nodeCoords") && file.has("elementConn");
    }

    static MeshFile read(NetcdfFile file) {
        Variable coordinates = file.variable("nodeCoords");
        Nodes nodes = points(coordinates, coordinates);
        Variable table = file.variable("elementConn");
        refuseSeveralPolygons(table);
        List<String> notes = new ArrayList<>();
        Variable counts = file.find("numElementConn").orElse(null);
        Faces faces = new FaceTable(table, false, counts, nodes.count()).faces(1, notes);
        MeshFile mesh = new MeshFile(file.path(), "ESMF mesh", nodes, faces);
        mesh.note(notes);
        mesh.setFaceDimension(
                (counts == null ? table : counts).dimensions().get(0).name());
        if (Coordinates.isAngle(coordinates)) {
            mesh.stateGeometry(Geometry.EARTH);
        } else if (Coordinates.metresPerUnit(coordinates).isPresent()) {
            mesh.stateGeometry(Geometry.PLANE);
        } else {
            mesh.preferSphere();
        }
        file.find("centerCoords").ifPresent(variable -> {
            Nodes centres = points(variable, variable.text("units").isEmpty() ? coordinates : variable);
            mesh.setCentres(centres.x(), centres.y());
        });
        file.find("elementMask").ifPresent(variable -> mesh.setMask(variable.readMask()));
        return mesh;
    }

    private static void refuseSeveralPolygons(Variable table) {
        table.attributes().number("polygon_break_value").ifPresent(mark -> {
            for (double value : table.read()) {
                if (value == mark) {
                    throw table.error("has elements of several polygons; give each polygon an element of its own.");
                }
            }
        });
    }

    private static Nodes points(Variable variable, Variable units) {
        if (variable.rank() != 2 || variable.length(1) != 2) {
            throw variable.error("must hold two coordinates for each point, but is " + variable + ".");
        }
        double[] pairs = Coordinates.convert(variable.read(), units);
        double[] x = new double[variable.length(0)];
        double[] y = new double[x.length];
        for (int point = 0; point < x.length; point++) {
            x[point] = pairs[2 * point];
            y[point] = pairs[2 * point + 1];
        }
        return new Nodes(x, y, null);
    }
}
