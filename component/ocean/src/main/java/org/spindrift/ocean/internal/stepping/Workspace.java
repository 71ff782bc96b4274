package org.spindrift.ocean.internal.stepping;

import java.util.Arrays;
import org.spindrift.ocean.internal.barotropic.BarotropicMode;
import org.spindrift.ocean.internal.column.ColumnStress;
import org.spindrift.ocean.internal.limiting.TracerRecord;
import org.spindrift.ocean.internal.parallel.Crew;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.LayerState;
import org.spindrift.ocean.internal.state.NodalForcing;

/** What the sweeps of a step hand to each other. In a sweep, only the worker that has an element writes its part. */
final class Workspace {
    final Basin basin;
    final NodalForcing forcing;
    final BarotropicMode barotropic;
    final ColumnStress stress;
    final TracerRecord[] records = new TracerRecord[LayerState.TRACERS];

    /** Of the latest stage, in the middle of each layer. */
    final double[] buoyancy;

    Workspace(Basin basin, Kernels kernels, Crew crew) {
        this.basin = basin;
        forcing = new NodalForcing(basin);
        barotropic = new BarotropicMode(basin, crew, kernels::gravityWaves);
        stress = new ColumnStress(basin);
        buoyancy = basin.layout.newField(basin.mesh.size());
        Arrays.setAll(records, tracer -> TracerRecord.of(basin));
    }
}
