package org.spindrift.ocean.internal.stepping;

import org.spindrift.ocean.internal.element.ElementMesh;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.Summary;

/** The longest stable steps, in seconds, from each element's inscribed radius r and the speeds in it. */
public final class StepLimits {
    /** Of c dt / r for surface waves under the midpoint rule. */
    private static final double SUBSTEP_COURANT = 0.43;

    /** Of (|u| + c) dt / r for currents and internal waves under the three stages. */
    private static final double STEP_COURANT = 0.5;

    /** Of nu dt / r^2. */
    private static final double VISCOUS_NUMBER = 0.25;

    /** Of f dt. The stages are stable up to 1.73; at 1 they damp an inertial oscillation by 3% a step. */
    private static final double INERTIAL_NUMBER = 1;

    /** In a still ocean nothing else limits the step, and the wind must not find it hours long. */
    private static final double MOST_SUBSTEPS = 60;

    private final Basin basin;

    /** The element's stiffness over its radius, in 1/m. */
    private final double[] perLength;

    private final double[] fastestRotation;

    public StepLimits(Basin basin) {
        this.basin = basin;
        ElementMesh mesh = basin.mesh;
        perLength = new double[mesh.size()];
        fastestRotation = new double[mesh.size()];
        for (int element = 0; element < mesh.size(); element++) {
            perLength[element] = basin.reference.stiffness() / mesh.radius(element);
            for (int node = 0; node < basin.layout.nodes(); node++) {
                double coriolis = Math.abs(basin.coriolis[basin.node(element, node)]);
                fastestRotation[element] = Math.max(fastestRotation[element], coriolis);
            }
        }
    }

    /** Returns the longest barotropic substep. */
    public double substep(Summary summary) {
        double[] speeds = summary.surfaceWaveSpeed();
        double rate = 0;
        for (int element = 0; element < perLength.length; element++) {
            for (int side = 0; side < basin.reference.sideCount(); side++) {
                double speed = Math.max(speeds[element], speeds[basin.mesh.neighbour(element, side)]);
                rate = Math.max(rate, speed * perLength[element]);
            }
        }
        return SUBSTEP_COURANT / rate;
    }

    /** Returns the longest step of the whole ocean. */
    public double step(Summary summary, double substep) {
        double longest = MOST_SUBSTEPS * substep;
        for (int element = 0; element < perLength.length; element++) {
            longest = Math.min(longest, stepAt(summary, element));
        }
        return longest;
    }

    /** Returns the longest step that one element allows. */
    public double stepAt(Summary summary, int element) {
        double viscous = basin.settings.horizontalViscosity() * perLength[element] * perLength[element];
        double rate = crossingRate(summary, element) / STEP_COURANT + viscous / VISCOUS_NUMBER;
        return 1 / Math.max(rate, fastestRotation[element] / INERTIAL_NUMBER);
    }

    /** Returns the largest (|u| + c) dt / r, with c the speed of internal waves. */
    public double courantNumber(Summary summary, double seconds) {
        double rate = 0;
        for (int element = 0; element < perLength.length; element++) {
            rate = Math.max(rate, crossingRate(summary, element));
        }
        return rate * seconds;
    }

    private double crossingRate(Summary summary, int element) {
        return (summary.flowSpeed()[element] + summary.internalWaveSpeed()[element]) * perLength[element];
    }
}
