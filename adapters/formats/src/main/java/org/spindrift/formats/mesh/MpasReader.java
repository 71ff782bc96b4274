package org.spindrift.formats.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spindrift.formats.netcdf.Coordinates;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.ocean.mesh.Geometry;

/** Reads the Voronoi cells of an MPAS mesh, on the sphere (in radians) or on a plane that may be periodic. */
final class MpasReader {
    private MpasReader() {}

    static boolean recognises(NetcdfFile file) {
        return file.has("verticesOnCell") && (file.has("lonVertex") || file.has("xVertex"));
    }

    static MeshFile read(NetcdfFile file) {
        boolean sphere = !file.attributes().text("on_a_sphere").orElse("YES").equalsIgnoreCase("NO");
        Nodes nodes = points(file, "Vertex", sphere);
        Variable table = file.variable("verticesOnCell");
        List<String> notes = new ArrayList<>();
        Variable counts = file.find("nEdgesOnCell").orElse(null);
        Faces faces = new FaceTable(table, false, counts, nodes.count()).faces(1, notes);
        Geometry.Plane plane = sphere ? Geometry.PLANE : plane(file);
        MeshFile mesh = plane.equals(Geometry.PLANE)
                ? new MeshFile(file.path(), "MPAS", nodes, faces)
                : unwrapped(file, plane, nodes, faces);
        mesh.stateGeometry(sphere ? sphere(file) : plane);
        mesh.setFaceDimension(table.dimensions().get(0).name());
        mesh.note(notes);
        if (file.has(sphere ? "lonCell" : "xCell")) {
            Nodes centres = points(file, "Cell", sphere);
            mesh.setCentres(centres.x(), centres.y());
        }
        return mesh;
    }

    private static Geometry sphere(NetcdfFile file) {
        double radius = file.attributes().number("sphere_radius").orElse(0);
        // Meshes are made on the unit sphere, and scaled by the model.
        return radius > 1 && Double.isFinite(radius) ? new Geometry.Sphere(radius) : Geometry.EARTH;
    }

    private static Geometry.Plane plane(NetcdfFile file) {
        if (!file.attributes().text("is_periodic").orElse("NO").equalsIgnoreCase("YES")) {
            return Geometry.PLANE;
        }
        try {
            return new Geometry.Plane(
                    file.attributes().number("x_period").orElse(0),
                    file.attributes().number("y_period").orElse(0));
        } catch (IllegalArgumentException fault) {
            throw file.error(String.valueOf(fault.getMessage()));
        }
    }

    /** Gives each cell its own copy of a vertex that lies a period away from it. */
    private static MeshFile unwrapped(NetcdfFile file, Geometry.Plane plane, Nodes nodes, Faces faces) {
        Nodes centres = points(file, "Cell", false);
        if (centres.count() != faces.count()) {
            throw file.error("xCell has " + centres.count() + " values for " + faces.count() + " cells.");
        }
        int[] corners = faces.nodes().clone();
        double[] x = Arrays.copyOf(nodes.x(), nodes.count() + corners.length);
        double[] y = Arrays.copyOf(nodes.y(), x.length);
        int count = nodes.count();
        for (int face = 0; face < faces.count(); face++) {
            for (int corner = faces.start()[face]; corner < faces.start()[face + 1]; corner++) {
                int node = corners[corner];
                x[count] = nearest(x[node], centres.x()[face], plane.periodX());
                y[count] = nearest(y[node], centres.y()[face], plane.periodY());
                if (x[count] != x[node] || y[count] != y[node]) {
                    corners[corner] = count++;
                }
            }
        }
        Nodes copies = new Nodes(Arrays.copyOf(x, count), Arrays.copyOf(y, count), null);
        return new MeshFile(file.path(), "MPAS", copies, new Faces(faces.start(), corners));
    }

    private static double nearest(double value, double target, double period) {
        return period == 0 ? value : value + period * Math.rint((target - value) / period);
    }

    private static Nodes points(NetcdfFile file, String place, boolean sphere) {
        Variable x = file.variable((sphere ? "lon" : "x") + place);
        Variable y = file.variable((sphere ? "lat" : "y") + place);
        if (x.size() != y.size()) {
            throw file.error(x + " and " + y + " differ in length.");
        }
        return sphere
                ? new Nodes(Coordinates.toDegrees(x.read(), x.type()), Coordinates.toDegrees(y.read(), y.type()), null)
                : new Nodes(x.read(), y.read(), null);
    }
}
