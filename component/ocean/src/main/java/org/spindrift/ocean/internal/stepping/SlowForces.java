package org.spindrift.ocean.internal.stepping;

import org.spindrift.ocean.internal.layers.Advection;
import org.spindrift.ocean.internal.layers.Coriolis;
import org.spindrift.ocean.internal.layers.Jumps;
import org.spindrift.ocean.internal.layers.LayerFlux;
import org.spindrift.ocean.internal.layers.PressureForce;
import org.spindrift.ocean.internal.layers.Viscosity;
import org.spindrift.ocean.internal.layers.WavePenalty;
import org.spindrift.ocean.internal.state.Drift;
import org.spindrift.ocean.internal.state.LayerState;
import org.spindrift.ocean.internal.state.Term;

/** The first sweep of a stage: the layers' momentum tendencies, and their sum as a force on the barotropic mode. */
final class SlowForces extends Term {
    private final Workspace shared;
    private final Drift noDrift = Drift.of(reference);
    private final LayerFlux flux;
    private final Jumps jumps;
    private final Advection advection;
    private final WavePenalty wavePenalty;
    private final Viscosity viscosity;
    private final PressureForce pressure;
    private final Coriolis coriolis;

    SlowForces(Workspace shared, Kernels kernels) {
        super(shared.basin);
        this.shared = shared;
        flux = kernels.layerFlux(basin);
        jumps = kernels.jumps(basin);
        advection = kernels.advection(basin);
        wavePenalty = kernels.wavePenalty(basin);
        viscosity = kernels.viscosity(basin);
        pressure = new PressureForce(basin, jumps, kernels.gradient(basin));
        coriolis = kernels.coriolis(basin);
    }

    /** Leaves d(h u)/dt in the velocities of the stage's target. */
    void apply(Stage stage, int element) {
        LayerState state = stage.source();
        LayerState tendency = stage.target();
        flux.load(state, element, noDrift);
        jumps.loadVelocity(state, element);
        advection.carry(state.u(), jumps.u, element, flux, tendency.u());
        advection.carry(state.v(), jumps.v, element, flux, tendency.v());
        wavePenalty.add(element, stage.summary().internalWaveSpeed(), jumps, flux, tendency);
        viscosity.add(state, element, jumps, flux, tendency);
        pressure.add(state, shared.buoyancy, element, tendency);
        forceBarotropicMode(stage, element);
        // After the sum, because the barotropic mode has a Coriolis force of its own.
        coriolis.add(element, flux, tendency);
    }

    private void forceBarotropicMode(Stage stage, int element) {
        double[] alongX = stage.target().u();
        double[] alongY = stage.target().v();
        for (int node = 0; node < layout.nodes(); node++) {
            shared.stress.load(stage.source(), shared.forcing, element, node, stage.seconds());
            double forceX = shared.stress.x[basin.node(element, node)];
            double forceY = shared.stress.y[basin.node(element, node)];
            int top = layout.at(element, node);
            for (int index = top; index < top + layout.layers(); index++) {
                forceX += alongX[index];
                forceY += alongY[index];
            }
            shared.barotropic.setForce(element, node, forceX, forceY);
        }
    }
}
