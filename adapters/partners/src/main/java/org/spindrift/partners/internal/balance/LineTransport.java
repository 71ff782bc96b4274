package org.spindrift.partners.internal.balance;

/**
 * Upwind advection and diffusion along one closed ring of cells, implicit in time; a line with ends is a ring with one
 * closed face.
 *
 * <p>Face i lies between cells i and i + 1, and carries forward[i] c[i] - backward[i] c[i + 1]. The backward Euler step
 * is a cyclic tridiagonal system. It is stable and keeps c positive at any step, which the narrow cells at the poles
 * need. Its solution only gives the fluxes, and those then update c: what leaves one cell enters the next, whatever the
 * round-off of the solver.
 */
final class LineTransport {
    private final int size;
    private final double[] area;
    private final double[] forward;
    private final double[] backward;
    private final double[] solution;
    private final double[] perUnitOfLast;
    private final double[] perUnitOfNext;

    LineTransport(int size) {
        this.size = size;
        area = new double[size];
        forward = new double[size];
        backward = new double[size];
        solution = new double[size];
        perUnitOfLast = new double[size];
        perUnitOfNext = new double[size];
    }

    /**
     * Describes a cell and the face after it, all in m².
     *
     * @param swept the area that the wind carries through the face in a step, positive forward
     * @param mixed diffusivity times step times the face's length over the distance between the cells
     */
    void set(int cell, double cellArea, double swept, double mixed) {
        area[cell] = cellArea;
        forward[cell] = mixed + Math.max(swept, 0);
        backward[cell] = mixed + Math.max(-swept, 0);
    }

    /** Takes a step on the values at first, first + stride and so on. */
    void step(double[] values, int first, int stride) {
        solve(values, first, stride);
        double inflow = flux(size - 1);
        for (int cell = 0; cell < size; cell++) {
            double outflow = flux(cell);
            values[first + cell * stride] += (inflow - outflow) / area[cell];
            inflow = outflow;
        }
    }

    private double flux(int face) {
        return forward[face] * solution[face] - backward[face] * solution[face == size - 1 ? 0 : face + 1];
    }

    /** Thomas's algorithm gives every cell in terms of the last, whose own equation then closes the ring. */
    private void solve(double[] values, int first, int stride) {
        int last = size - 1;
        solution[last] = 0;
        perUnitOfLast[last] = 1;
        perUnitOfNext[last] = 0;
        for (int cell = 0, before = last; cell < last; before = cell++) {
            double pivot = area[cell] + forward[cell] + backward[before] - forward[before] * perUnitOfNext[before];
            perUnitOfNext[cell] = backward[cell] / pivot;
            perUnitOfLast[cell] = forward[before] * perUnitOfLast[before] / pivot;
            solution[cell] = (area[cell] * values[first + cell * stride] + forward[before] * solution[before]) / pivot;
        }
        for (int cell = last - 1; cell >= 0; cell--) {
            solution[cell] += perUnitOfNext[cell] * solution[cell + 1];
            perUnitOfLast[cell] += perUnitOfNext[cell] * perUnitOfLast[cell + 1];
        }
        double known = area[last] * values[first + last * stride]
                + forward[last - 1] * solution[last - 1]
                + backward[last] * solution[0];
        double coefficient = area[last]
                + forward[last]
                + backward[last - 1]
                - forward[last - 1] * perUnitOfLast[last - 1]
                - backward[last] * perUnitOfLast[0];
        for (int cell = 0; cell < size; cell++) {
            solution[cell] += perUnitOfLast[cell] * (known / coefficient);
        }
    }
}
