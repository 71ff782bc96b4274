package org.spindrift.partners.internal.balance;

/** Horizontal transport in flux form, dc/dt + div(u c) = div(K grad c): along the rows, then along the columns. */
final class Transport {
    private final Globe globe;
    private final double diffusivity;
    private final LineTransport row;
    private final LineTransport column;
    private final double[] northFaceLength;

    /** Takes the diffusivity K in m²/s. */
    Transport(Globe globe, double diffusivity) {
        this.globe = globe;
        this.diffusivity = diffusivity;
        row = new LineTransport(globe.columns());
        column = new LineTransport(globe.rows());
        northFaceLength = new double[globe.rows()];
        for (int j = 0; j < globe.rows() - 1; j++) {
            northFaceLength[j] = globe.eastwardSpacing(globe.latitude(j + 0.5));
        }
    }

    /** Moves an amount per unit area with winds in m/s at the cells' centres. */
    void step(double[] values, double[] eastward, double[] northward, double seconds) {
        int columns = globe.columns();
        double northwardSpacing = globe.northwardSpacing();
        for (int j = 0; j < globe.rows(); j++) {
            double mixed = diffusivity * seconds * northwardSpacing / globe.eastwardSpacing(globe.latitude(j));
            for (int i = 0; i < columns; i++) {
                int cell = j * columns + i;
                double wind = (eastward[cell] + eastward[j * columns + (i + 1) % columns]) / 2;
                row.set(i, globe.area(cell), wind * seconds * northwardSpacing, mixed);
            }
            row.step(values, j * columns, 1);
        }
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j < globe.rows(); j++) {
                int cell = j * columns + i;
                double wind = (northward[cell] + northward[(cell + columns) % globe.size()]) / 2;
                double mixed = diffusivity * seconds * northFaceLength[j] / northwardSpacing;
                column.set(j, globe.area(cell), wind * seconds * northFaceLength[j], mixed);
            }
            column.step(values, i, columns);
        }
    }
}
