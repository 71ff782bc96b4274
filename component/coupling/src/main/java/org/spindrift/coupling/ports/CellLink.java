package org.spindrift.coupling.ports;

import java.util.Map;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.fields.Field;
import org.spindrift.regrid.Grid;

/** Carries fields with one value per cell between two grids. */
final class CellLink implements Link {
    private final boolean[] used;

    CellLink(Partner partner, Grid own) {
        if (!partner.grid().equals(own)) {
            throw new IllegalArgumentException("its grid is not the component's own.");
        }
        used = own.mask();
    }

    @Override
    public boolean[] usedCells() {
        return used;
    }

    Map<Field, double[]> inward(Map<Field, double[]> fields) {
        return fields;
    }

    Map<Field, double[]> outward(Map<Field, double[]> fields) {
        return fields;
    }
}
