package org.spindrift.ocean.internal.element;

import java.util.stream.IntStream;
import org.spindrift.ocean.internal.element.ReferenceElement.Point;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.mesh.Vector3;

/**
 * The faces of a mesh as anticlockwise elements in the order of a space-filling curve, with their metrics.
 *
 * <p>On the sphere an element is the flat triangle through its corners, given the area of the spherical one, and holds
 * vectors in a frame of its own. Across an edge the two triangles are unfolded into one plane, so no place on the sphere
 * is special. A wall is an edge whose neighbour is the element's own mirror image, so no kernel has a case for it.
 */
public final class ElementMesh {
    private static final int SIDES = 3;

    /** The area, in squares of the longest side, below which a triangle counts as a line. */
    private static final double DEGENERATE = 1e-12;

    private final Mesh mesh;
    private final ReferenceElement reference;
    private final int[] faces;
    private final boolean[] clockwise;
    private final int[] opposite;
    private final double[] area;
    private final double[] normalX;
    private final double[] normalY;
    private final double[] lengthOverArea;
    private final Frame[] frames;

    /** Throws {@link IllegalArgumentException}, naming the face or node, if the ocean cannot run on the mesh. */
    public ElementMesh(Mesh mesh, ReferenceElement reference) {
        this.mesh = mesh;
        this.reference = reference;
        faces = HilbertOrder.of(mesh);
        clockwise = new boolean[faces.length];
        area = new double[faces.length];
        frames = new Frame[faces.length];
        normalX = new double[SIDES * faces.length];
        normalY = new double[SIDES * faces.length];
        lengthOverArea = new double[SIDES * faces.length];
        int[] cornerNodes = new int[SIDES * faces.length];
        for (int element = 0; element < faces.length; element++) {
            measure(element);
            for (int corner = 0; corner < SIDES; corner++) {
                cornerNodes[SIDES * element + corner] = meshNode(element, corner);
            }
        }
        opposite = Adjacency.oppositeSides(mesh, cornerNodes);
    }

    private void measure(int element) {
        int face = faces[element];
        if (mesh.cornerCount(face) != SIDES) {
            throw new IllegalArgumentException("face " + face + " (" + place(element) + ") has "
                    + mesh.cornerCount(face) + " corners; the ocean runs on triangles, so split it.");
        }
        double signedArea = mesh.signedArea(face);
        clockwise[element] = signedArea < 0;
        area[element] = Math.abs(signedArea);
        Vector3[] corners = {corner(element, 0), corner(element, 1), corner(element, 2)};
        Frame frame = Frame.ofTriangle(mesh.geometry(), corners[0], corners[1], corners[2]);
        frames[element] = frame;
        for (int side = 0; side < SIDES; side++) {
            Vector3 along = corners[(side + 1) % SIDES].minus(corners[side]);
            double length = along.length();
            if (area[element] <= DEGENERATE * length * length) {
                throw new IllegalArgumentException(
                        "face " + face + " (" + place(element) + ") has no area; remove it, or move one of its nodes.");
            }
            normalX[SIDES * element + side] = along.dot(frame.second()) / length;
            normalY[SIDES * element + side] = -along.dot(frame.first()) / length;
            lengthOverArea[SIDES * element + side] = length / area[element];
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    public ReferenceElement reference() {
        return reference;
    }

    public int size() {
        return faces.length;
    }

    /** Returns the mesh's number for this element. */
    public int face(int element) {
        return faces[element];
    }

    /** Returns the index of an element's corner among all corners of the mesh. */
    public int meshCorner(int element, int corner) {
        return mesh.firstCorner(faces[element]) + faceCorner(element, corner);
    }

    public int meshNode(int element, int corner) {
        return mesh.node(faces[element], faceCorner(element, corner));
    }

    /** Returns for each node of the mesh the first of all that periodic edges make the same point. */
    public int[] periodicOriginals() {
        int[] original = IntStream.range(0, mesh.nodeCount()).toArray();
        // The corner of a doubly periodic mesh is two seams away from one of its images.
        for (int seams = 0; seams < 2; seams++) {
            for (int element = 0; element < size(); element++) {
                for (int side = 0; side < SIDES; side++) {
                    if (!isWall(element, side)) {
                        int node = meshNode(element, side);
                        int image = meshNode(neighbour(element, side), (neighbourSide(element, side) + 1) % SIDES);
                        int first = Math.min(original[node], original[image]);
                        original[node] = first;
                        original[image] = first;
                    }
                }
            }
        }
        return original;
    }

    private int faceCorner(int element, int corner) {
        return clockwise[element] ? (SIDES - corner) % SIDES : corner;
    }

    private Vector3 corner(int element, int corner) {
        return mesh.position(meshNode(element, corner));
    }

    public String place(int element) {
        return mesh.place(meshNode(element, 0));
    }

    /** Returns the mesh's coordinates x and y of the point with these barycentric coordinates. */
    public double[] coordinates(int element, double[] cornerShares) {
        Vector3 point = new Vector3(0, 0, 0);
        for (int corner = 0; corner < SIDES; corner++) {
            point = point.plus(corner(element, corner).times(cornerShares[corner]));
        }
        return mesh.geometry() instanceof Geometry.Sphere
                ? new double[] {point.longitude(), point.latitude()}
                : new double[] {point.x(), point.y()};
    }

    /** Returns the map from the element's frame to east and north at the place x, y. */
    public Turn toCompass(int element, double x, double y) {
        return frames[element].to(Frame.compass(mesh.geometry(), x, y));
    }

    public double area(int element) {
        return area[element];
    }

    /** Returns the radius of the inscribed circle, the length that limits the time step. */
    public double radius(int element) {
        return 2 / (lengthOverArea(element, 0) + lengthOverArea(element, 1) + lengthOverArea(element, 2));
    }

    public int neighbour(int element, int side) {
        return opposite[SIDES * element + side] / SIDES;
    }

    public int neighbourSide(int element, int side) {
        return opposite[SIDES * element + side] % SIDES;
    }

    public boolean isWall(int element, int side) {
        return opposite[SIDES * element + side] == SIDES * element + side;
    }

    /** Returns the neighbour's number for an edge point. */
    public int neighbourPoint(int element, int edgePoint) {
        int side = reference.sideOf(edgePoint);
        if (isWall(element, side)) {
            return edgePoint;
        }
        int count = reference.pointsPerSide();
        return neighbourSide(element, side) * count + (count - 1 - edgePoint % count);
    }

    /** Returns a component of the outward unit normal, in the element's frame. */
    public double normalX(int element, int side) {
        return normalX[SIDES * element + side];
    }

    public double normalY(int element, int side) {
        return normalY[SIDES * element + side];
    }

    /** Returns the length of a side over the element's area. */
    public double lengthOverArea(int element, int side) {
        return lengthOverArea[SIDES * element + side];
    }

    /**
     * Returns the map from the neighbour's frame to the element's. The neighbour's outward normal m becomes -n; its
     * tangent is reversed too, except in a wall's mirror image.
     */
    public Turn fromNeighbour(int element, int side) {
        int own = SIDES * element + side;
        double nx = normalX[own];
        double ny = normalY[own];
        double mx = normalX[opposite[own]];
        double my = normalY[opposite[own]];
        double sense = opposite[own] == own ? 1 : -1;
        return new Turn(
                sense * ny * my - nx * mx, -sense * ny * mx - nx * my,
                -sense * nx * my - ny * mx, sense * nx * mx - ny * my);
    }

    /** Returns the derivative of a node's basis function at a point, in the direction (x, y) of the element's frame. */
    public double slope(int element, Point point, int node, double x, double y) {
        // The gradient of a barycentric coordinate is -n L / (2 A) of the side opposite its corner.
        double slopeOfR = -0.5 * lengthOverArea(element, 2) * (x * normalX(element, 2) + y * normalY(element, 2));
        double slopeOfS = -0.5 * lengthOverArea(element, 0) * (x * normalX(element, 0) + y * normalY(element, 0));
        return point.slopeR()[node] * slopeOfR + point.slopeS()[node] * slopeOfS;
    }
}
