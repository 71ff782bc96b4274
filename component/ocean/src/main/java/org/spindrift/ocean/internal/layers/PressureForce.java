package org.spindrift.ocean.internal.layers;

import static org.spindrift.ocean.internal.state.ColumnLayout.TINY;

import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.LayerState;
import org.spindrift.ocean.internal.state.Term;

/**
 * The baroclinic pressure force: the mean over a layer of the gradient, at constant height, of the integral of buoyancy
 * b up to the surface. It is a density Jacobian (Shchepetkin and McWilliams 2003, section 2) with b linear in each
 * layer. With z(j) the top of layer j and b(-1) = 0, the acceleration of layer k is
 *
 * <pre>
 * sum over j &lt;= k of [h(j) grad b(j) + (b(j) - b(j-1)) grad z(j)] - h(k) grad b(k) / 2 + h(k) (db/dz) grad h(k) / 4
 * </pre>
 *
 * <p>Only gradients of b and h themselves appear, never of their products. So the force vanishes over any bed when b is
 * linear in z.
 */
public final class PressureForce extends Term {
    private final Jumps jumps;
    private final Gradient gradient;
    private final double[] buoyancyX = newNodeColumns();
    private final double[] buoyancyY = newNodeColumns();
    private final double[] thicknessX = newNodeColumns();
    private final double[] thicknessY = newNodeColumns();

    public PressureForce(Basin basin, Jumps jumps, Gradient gradient) {
        super(basin);
        this.jumps = jumps;
        this.gradient = gradient;
    }

    /** Adds d(h u)/dt to the velocities of {@code tendency}. */
    public void add(LayerState state, double[] buoyancy, int element, LayerState tendency) {
        gradient.of(buoyancy, jumps.of(buoyancy, element), element, buoyancyX, buoyancyY);
        gradient.of(state.thickness(), jumps.of(state.thickness(), element), element, thicknessX, thicknessY);
        for (int node = 0; node < layout.nodes(); node++) {
            integrate(state.thickness(), buoyancy, element, node, tendency);
        }
    }

    private void integrate(double[] thickness, double[] buoyancy, int element, int node, LayerState tendency) {
        int top = layout.at(element, node);
        int scratch = layout.column(node);
        int layers = layout.layers();
        double topSlopeX = basin.bedSlopeX[basin.node(element, node)];
        double topSlopeY = basin.bedSlopeY[basin.node(element, node)];
        for (int layer = 0; layer < layers; layer++) {
            topSlopeX += thicknessX[scratch + layer];
            topSlopeY += thicknessY[scratch + layer];
        }
        double[] forceX = tendency.u();
        double[] forceY = tendency.v();
        double sumX = buoyancy[top] * topSlopeX;
        double sumY = buoyancy[top] * topSlopeY;
        double fallAbove = 0;
        double distanceAbove = 0;
        for (int layer = 0; layer < layers; layer++) {
            double h = thickness[top + layer];
            boolean lowest = layer == layers - 1;
            double fallBelow = lowest ? 0 : buoyancy[top + layer] - buoyancy[top + layer + 1];
            double distanceBelow = lowest ? TINY : h + thickness[top + layer + 1];
            double tilt = 0.5 * h * (fallAbove + fallBelow) / (distanceAbove + distanceBelow);
            double halfX = 0.5 * h * buoyancyX[scratch + layer];
            double halfY = 0.5 * h * buoyancyY[scratch + layer];
            forceX[top + layer] += h * (sumX + halfX + tilt * thicknessX[scratch + layer]);
            forceY[top + layer] += h * (sumY + halfY + tilt * thicknessY[scratch + layer]);
            topSlopeX -= thicknessX[scratch + layer];
            topSlopeY -= thicknessY[scratch + layer];
            sumX += 2 * halfX - fallBelow * topSlopeX;
            sumY += 2 * halfY - fallBelow * topSlopeY;
            fallAbove = fallBelow;
            distanceAbove = distanceBelow;
        }
    }
}
