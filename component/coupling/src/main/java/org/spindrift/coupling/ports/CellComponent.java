package org.spindrift.coupling.ports;

import org.spindrift.coupling.internal.Cap;
import org.spindrift.coupling.time.ModelTime;

/** The component over a {@link CellModel}. */
public final class CellComponent extends Cap<CellLink> {
    public CellComponent(CellModel model, ModelTime start) {
        super(new CellExchange(model), start);
    }
}
