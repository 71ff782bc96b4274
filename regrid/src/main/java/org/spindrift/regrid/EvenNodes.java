package org.spindrift.regrid;

/** The Lagrange basis on evenly spaced nodes, as products of the lines through the other nodes. */
record EvenNodes(int corners, int degree) implements ElementBasis {
    EvenNodes {
        if (degree < 1 || degree > 10) {
            throw new IllegalArgumentException("the degree is " + degree + "; give 1 to 10.");
        }
    }

    @Override
    public int size() {
        return corners == 3 ? (degree + 1) * (degree + 2) / 2 : (degree + 1) * (degree + 1);
    }

    private int rowLength(int row) {
        return corners == 3 ? degree + 1 - row : degree + 1;
    }

    @Override
    public double xi(int node) {
        int column = node;
        for (int row = 0; column >= rowLength(row); row++) {
            column -= rowLength(row);
        }
        return (double) column / degree;
    }

    @Override
    public double eta(int node) {
        int row = 0;
        for (int rest = node; rest >= rowLength(row); row++) {
            rest -= rowLength(row);
        }
        return (double) row / degree;
    }

    @Override
    public void evaluate(double xi, double eta, double[] values) {
        int node = 0;
        for (int j = 0; j <= degree; j++) {
            for (int i = 0; i < rowLength(j); i++) {
                double rest = corners == 3
                        ? lines(degree - i - j, 1 - xi - eta)
                        : lines(degree - i, 1 - xi) * lines(degree - j, 1 - eta);
                values[node++] = lines(i, xi) * lines(j, eta) * rest;
            }
        }
    }

    /** The polynomial that is 0 on the first {@code count} lines of nodes along a coordinate, and 1 on the next. */
    private double lines(int count, double coordinate) {
        double product = 1;
        for (int line = 0; line < count; line++) {
            product *= (degree * coordinate - line) / (line + 1);
        }
        return product;
    }
}
