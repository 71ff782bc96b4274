package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.element.Turn;
import org.spindrift.ocean.internal.layers.Jumps;
import org.spindrift.ocean.internal.layers.LayerFlux;
import org.spindrift.ocean.internal.layers.Viscosity;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.LayerState;

final class VectorViscosity extends Viscosity {
    private final Convergence convergence = new Convergence(basin);
    private final double[] slopeX = layout.newColumns(1);
    private final double[] slopeY = layout.newColumns(1);

    /** For each side, the neighbour's derivative of u along its outward normal; then those of v. */
    private final double[] outerSlopes = layout.newColumns(2 * Side.COUNT);

    VectorViscosity(Basin basin) {
        super(basin);
    }

    @Override
    public void add(LayerState state, int element, Jumps jumps, LayerFlux flux, LayerState tendency) {
        for (int side = 0; side < Side.COUNT && viscosity > 0; side++) {
            differentiateNeighbour(state.u(), state.v(), element, side);
        }
        super.add(state, element, jumps, flux, tendency);
    }

    @Override
    protected void addComponent(
            LayerState state, int element, boolean forU, double[] jump, LayerFlux flux, double[] tendency) {
        differentiate(forU ? state.u() : state.v(), state.thickness(), element);
        for (int side = 0; side < Side.COUNT; side++) {
            Turn turn = mesh.fromNeighbour(element, side);
            addSide(element, side, forU ? turn.xx() : turn.yx(), forU ? turn.xy() : turn.yy(), jump, flux);
        }
        convergence.add(element, outward, tendency, layout.at(element, 0));
    }

    private void differentiateNeighbour(double[] u, double[] v, int element, int side) {
        int neighbour = mesh.neighbour(element, side);
        double mx = mesh.normalX(neighbour, mesh.neighbourSide(element, side));
        double my = mesh.normalY(neighbour, mesh.neighbourSide(element, side));
        double weight1 =
                mesh.lengthOverArea(neighbour, 1) * (mx * mesh.normalX(neighbour, 1) + my * mesh.normalY(neighbour, 1));
        double weight2 =
                mesh.lengthOverArea(neighbour, 2) * (mx * mesh.normalX(neighbour, 2) + my * mesh.normalY(neighbour, 2));
        int from = layout.at(neighbour, 0);
        int toU = layout.column(side);
        int toV = layout.column(Side.COUNT + side);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector u0 = fromArray(SPECIES, u, from + k);
            DoubleVector v0 = fromArray(SPECIES, v, from + k);
            DoubleVector u1 = fromArray(SPECIES, u, from + stride + k).sub(u0).mul(weight1);
            DoubleVector v1 = fromArray(SPECIES, v, from + stride + k).sub(v0).mul(weight1);
            fromArray(SPECIES, u, from + 2 * stride + k)
                    .sub(u0)
                    .mul(weight2)
                    .add(u1)
                    .intoArray(outerSlopes, toU + k);
            fromArray(SPECIES, v, from + 2 * stride + k)
                    .sub(v0)
                    .mul(weight2)
                    .add(v1)
                    .intoArray(outerSlopes, toV + k);
        }
    }

    private void differentiate(double[] field, double[] thickness, int element) {
        double x1 = mesh.lengthOverArea(element, 1) * mesh.normalX(element, 1);
        double y1 = mesh.lengthOverArea(element, 1) * mesh.normalY(element, 1);
        double x2 = mesh.lengthOverArea(element, 2) * mesh.normalX(element, 2);
        double y2 = mesh.lengthOverArea(element, 2) * mesh.normalY(element, 2);
        int from = layout.at(element, 0);
        int top = layout.column(0);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector q0 = fromArray(SPECIES, field, from + k);
            DoubleVector q1 = fromArray(SPECIES, field, from + stride + k).sub(q0);
            DoubleVector q2 = fromArray(SPECIES, field, from + 2 * stride + k).sub(q0);
            DoubleVector x = q1.mul(x1).add(q2.mul(x2));
            DoubleVector y = q1.mul(y1).add(q2.mul(y2));
            DoubleVector h =
                    fromArray(SPECIES, thickness, from + k).add(fromArray(SPECIES, thickness, from + stride + k));
            DoubleVector conductance =
                    h.add(fromArray(SPECIES, thickness, from + 2 * stride + k)).mul(-viscosity);
            x.intoArray(slopeX, top + k);
            y.intoArray(slopeY, top + k);
            x.mul(conductance).intoArray(convergence.sumX, top + k);
            y.mul(conductance).intoArray(convergence.sumY, top + k);
        }
    }

    /** The symmetric term has the gradient of the basis function as a factor, so it joins the volume term. */
    private void addSide(int element, int side, double fromU, double fromV, double[] jump, LayerFlux flux) {
        double nx = mesh.normalX(element, side);
        double ny = mesh.normalY(element, side);
        double penalty = penalty(element, side);
        double symmetric = 0.75 * mesh.lengthOverArea(element, side);
        int top = layout.column(0);
        int outerU = layout.column(side);
        int outerV = layout.column(Side.COUNT + side);
        int at = Side.points(layout, side);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector inner = fromArray(SPECIES, slopeX, top + k)
                    .mul(nx)
                    .add(fromArray(SPECIES, slopeY, top + k).mul(ny));
            DoubleVector outer = fromArray(SPECIES, outerSlopes, outerU + k)
                    .mul(fromU)
                    .add(fromArray(SPECIES, outerSlopes, outerV + k).mul(fromV));
            DoubleVector descent = outer.sub(inner).mul(0.5);
            DoubleVector conductance0 =
                    fromArray(SPECIES, flux.edgeThickness, at + k).mul(viscosity);
            DoubleVector conductance1 =
                    fromArray(SPECIES, flux.edgeThickness, at + stride + k).mul(viscosity);
            DoubleVector jump0 = fromArray(SPECIES, jump, at + k);
            DoubleVector jump1 = fromArray(SPECIES, jump, at + stride + k);
            jump0.mul(penalty).add(descent).mul(conductance0).intoArray(outward, at + k);
            jump1.mul(penalty).add(descent).mul(conductance1).intoArray(outward, at + stride + k);
            DoubleVector weighted =
                    jump0.mul(conductance0).add(jump1.mul(conductance1)).mul(symmetric);
            fromArray(SPECIES, convergence.sumX, top + k).add(weighted.mul(nx)).intoArray(convergence.sumX, top + k);
            fromArray(SPECIES, convergence.sumY, top + k).add(weighted.mul(ny)).intoArray(convergence.sumY, top + k);
        }
    }
}
