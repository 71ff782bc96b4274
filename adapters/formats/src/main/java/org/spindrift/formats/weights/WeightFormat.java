package org.spindrift.formats.weights;

import org.spindrift.formats.grid.CellNames;

/** The two layouts of a weight file. NCO reads both, and CDO only {@link #SCRIP}. */
public enum WeightFormat {
    ESMF("NCAR-CSM", "n_s", "S", "row", "col"),
    SCRIP("SCRIP", "num_links", "remap_matrix", "dst_address", "src_address");

    final String conventions;
    final String links;
    final String values;
    final String rows;
    final String columns;

    WeightFormat(String conventions, String links, String values, String rows, String columns) {
        this.conventions = conventions;
        this.links = links;
        this.values = values;
        this.rows = rows;
        this.columns = columns;
    }

    CellNames source() {
        return this == ESMF ? CellNames.ESMF_SOURCE : CellNames.SCRIP_SOURCE;
    }

    CellNames destination() {
        return this == ESMF ? CellNames.ESMF_DESTINATION : CellNames.SCRIP_DESTINATION;
    }
}
