package org.spindrift.formats.history;

import java.util.stream.IntStream;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfLayout;
import org.spindrift.formats.netcdf.NetcdfWriter;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.mesh.Vector3;

/** The faces' centres and corners as plain CF coordinates with bounds, for tools such as CDO that lack UGRID. */
final class FaceOutlines {
    static final String COORDINATES = "face_x face_y";

    private final Mesh mesh;
    private final boolean sphere;
    private final int width;

    FaceOutlines(Mesh mesh, NetcdfLayout layout, Dimension faces) {
        this.mesh = mesh;
        this.sphere = mesh.geometry() instanceof Geometry.Sphere;
        this.width = IntStream.range(0, mesh.faceCount())
                .map(mesh::cornerCount)
                .max()
                .orElseThrow();
        Dimension corners = layout.dimension("corner", width);
        layout.variable("face_x", DataType.DOUBLE, faces)
                .text("standard_name", sphere ? "longitude" : "projection_x_coordinate")
                .text("units", sphere ? "degrees_east" : "m")
                .text("bounds", "face_x_bounds");
        layout.variable("face_y", DataType.DOUBLE, faces)
                .text("standard_name", sphere ? "latitude" : "projection_y_coordinate")
                .text("units", sphere ? "degrees_north" : "m")
                .text("bounds", "face_y_bounds");
        layout.variable("face_x_bounds", DataType.DOUBLE, faces, corners);
        layout.variable("face_y_bounds", DataType.DOUBLE, faces, corners);
    }

    void writeTo(NetcdfWriter writer) {
        int faces = mesh.faceCount();
        double[] x = new double[faces];
        double[] y = new double[faces];
        double[] cornerX = new double[faces * width];
        double[] cornerY = new double[faces * width];
        for (int face = 0; face < faces; face++) {
            Vector3 centre = centre(face);
            x[face] = sphere ? centre.longitude() : centre.x();
            y[face] = sphere ? centre.latitude() : centre.y();
            int count = mesh.cornerCount(face);
            boolean clockwise = mesh.signedArea(face) < 0;
            for (int slot = 0; slot < width; slot++) {
                int corner = Math.min(slot, count - 1);
                int node = mesh.node(face, clockwise ? (count - corner) % count : corner);
                cornerX[face * width + slot] = mesh.x(node);
                cornerY[face * width + slot] = mesh.y(node);
            }
        }
        writer.write("face_x", x);
        writer.write("face_y", y);
        writer.write("face_x_bounds", cornerX);
        writer.write("face_y_bounds", cornerY);
    }

    private Vector3 centre(int face) {
        Vector3 sum = new Vector3(0, 0, 0);
        for (int corner = 0; corner < mesh.cornerCount(face); corner++) {
            sum = sum.plus(mesh.position(mesh.node(face, corner)));
        }
        return sum.times(1.0 / mesh.cornerCount(face));
    }
}
