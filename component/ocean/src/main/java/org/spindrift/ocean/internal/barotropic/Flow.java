package org.spindrift.ocean.internal.barotropic;

import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.Sheet;

/** The unknowns of the barotropic mode. At each node the sheet holds head, then the two components of transport. */
public record Flow(Sheet sheet) {
    /** Sea level plus the air pressure as a height of water, in m. */
    public static final int HEAD = 0;

    /** Transport in m2/s. */
    public static final int X = 1;

    public static final int Y = 2;
    public static final int PER_NODE = 3;

    static Flow of(Basin basin) {
        return new Flow(Sheet.of(basin.mesh.size(), PER_NODE * basin.layout.nodes()));
    }

    public double get(int element, int node, int unknown) {
        return sheet.get(element, PER_NODE * node + unknown);
    }

    public void set(int element, int node, int unknown, double value) {
        sheet.set(element, PER_NODE * node + unknown, value);
    }
}
