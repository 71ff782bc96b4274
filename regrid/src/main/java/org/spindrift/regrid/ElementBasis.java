package org.spindrift.regrid;

/**
 * A nodal polynomial basis on the unit triangle, with corners (0, 0), (1, 0), (0, 1), or on the unit square, with
 * corners (0, 0), (1, 0), (1, 1), (0, 1). These go to a cell's corners in the order in which the grid was given them,
 * by the linear or bilinear map, raised to the sphere. Function i is 1 at node i and 0 at the others, and the functions
 * sum to 1. A model with other nodes implements this interface; threads must be able to share it.
 */
public interface ElementBasis {
    /** 3 or 4. */
    int corners();

    /** The degree: in all on a triangle, and in each coordinate on a quadrilateral. */
    int degree();

    /** The number of functions, and of nodes. */
    int size();

    /** The first reference coordinate of a node. */
    double xi(int node);

    /** The second reference coordinate of a node. */
    double eta(int node);

    /** Writes the value of every function at a place. */
    void evaluate(double xi, double eta, double[] values);

    /** Degree 1 on a triangle: the values at its three corners. */
    static ElementBasis linearTriangle() {
        return triangle(1);
    }

    /** Evenly spaced nodes on a triangle, row by row from eta = 0, with xi fastest. */
    static ElementBasis triangle(int degree) {
        return new EvenNodes(3, degree);
    }

    /** Evenly spaced nodes on a quadrilateral, row by row from eta = 0, with xi fastest. */
    static ElementBasis quadrilateral(int degree) {
        return new EvenNodes(4, degree);
    }
}
