package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.column.Buoyancy;
import org.spindrift.ocean.internal.seawater.Teos10Polynomial;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.LayerState;
import org.spindrift.ocean.setup.EquationOfState;

/** The polynomial is cut into pieces that the JIT compiles without boxing. Rkj goes with depth^k temperature^j. */
final class VectorBuoyancy extends Buoyancy {
    private static final double[] R00 = Teos10Polynomial.row(0, 0);
    private static final double[] R01 = Teos10Polynomial.row(0, 1);
    private static final double[] R02 = Teos10Polynomial.row(0, 2);
    private static final double[] R03 = Teos10Polynomial.row(0, 3);
    private static final double[] R04 = Teos10Polynomial.row(0, 4);
    private static final double[] R05 = Teos10Polynomial.row(0, 5);
    private static final double[] R06 = Teos10Polynomial.row(0, 6);
    private static final double[] R10 = Teos10Polynomial.row(1, 0);
    private static final double[] R11 = Teos10Polynomial.row(1, 1);
    private static final double[] R12 = Teos10Polynomial.row(1, 2);
    private static final double[] R13 = Teos10Polynomial.row(1, 3);
    private static final double[] R14 = Teos10Polynomial.row(1, 4);
    private static final double[] R20 = Teos10Polynomial.row(2, 0);
    private static final double[] R21 = Teos10Polynomial.row(2, 1);
    private static final double[] R22 = Teos10Polynomial.row(2, 2);
    private static final double[] R30 = Teos10Polynomial.row(3, 0);
    private static final double[] R31 = Teos10Polynomial.row(3, 1);

    private final double[] reducedSalinity = newNodeColumns();
    private final double[] partial = newNodeColumns();

    VectorBuoyancy(Basin basin) {
        super(basin);
    }

    @Override
    public void evaluate(LayerState state, int from, double[] depth, double[] buoyancy, int to) {
        if (equationOfState instanceof EquationOfState.Linear linear) {
            evaluateLinear(linear, state, from, buoyancy, to);
        } else {
            beginAtSurface(state.temperature(), state.salinity(), from);
            finishAtSurface(state.temperature(), from);
            addCompression(state.temperature(), from, depth, buoyancy, to);
        }
    }

    private void evaluateLinear(EquationOfState.Linear linear, LayerState state, int from, double[] buoyancy, int to) {
        double[] temperature = state.temperature();
        double[] salinity = state.salinity();
        int span = layout.span();
        for (int k = 0; k < span; k += WIDTH) {
            DoubleVector warmth = fromArray(SPECIES, temperature, from + k)
                    .sub(linear.temperature())
                    .mul(linear.thermal());
            DoubleVector salt = fromArray(SPECIES, salinity, from + k)
                    .sub(linear.salinity())
                    .mul(linear.haline());
            salt.sub(warmth).mul(perDensity).intoArray(buoyancy, to + k);
        }
    }

    private void beginAtSurface(double[] temperature, double[] salinity, int from) {
        int span = layout.span();
        for (int k = 0; k < span; k += WIDTH) {
            DoubleVector offset = fromArray(SPECIES, salinity, from + k).add(Teos10Polynomial.SALINITY_OFFSET);
            DoubleVector s = offset.mul(Teos10Polynomial.PER_SALINITY).sqrt();
            DoubleVector t = fromArray(SPECIES, temperature, from + k).mul(Teos10Polynomial.PER_TEMPERATURE);
            DoubleVector r05 = s.mul(R05[1]).add(R05[0]);
            DoubleVector r04 = s.mul(R04[2]).add(R04[1]).mul(s).add(R04[0]);
            DoubleVector r03 =
                    s.mul(R03[3]).add(R03[2]).mul(s).add(R03[1]).mul(s).add(R03[0]);
            DoubleVector r02 = s.mul(R02[4])
                    .add(R02[3])
                    .mul(s)
                    .add(R02[2])
                    .mul(s)
                    .add(R02[1])
                    .mul(s)
                    .add(R02[0]);
            DoubleVector sum = t.mul(R06[0])
                    .add(r05)
                    .mul(t)
                    .add(r04)
                    .mul(t)
                    .add(r03)
                    .mul(t)
                    .add(r02);
            s.intoArray(reducedSalinity, first + k);
            sum.intoArray(partial, first + k);
        }
    }

    private void finishAtSurface(double[] temperature, int from) {
        int span = layout.span();
        for (int k = 0; k < span; k += WIDTH) {
            DoubleVector s = fromArray(SPECIES, reducedSalinity, first + k);
            DoubleVector t = fromArray(SPECIES, temperature, from + k).mul(Teos10Polynomial.PER_TEMPERATURE);
            DoubleVector r01 = s.mul(R01[5])
                    .add(R01[4])
                    .mul(s)
                    .add(R01[3])
                    .mul(s)
                    .add(R01[2])
                    .mul(s)
                    .add(R01[1])
                    .mul(s)
                    .add(R01[0]);
            DoubleVector r00 = s.mul(R00[6])
                    .add(R00[5])
                    .mul(s)
                    .add(R00[4])
                    .mul(s)
                    .add(R00[3])
                    .mul(s)
                    .add(R00[2])
                    .mul(s)
                    .add(R00[1])
                    .mul(s)
                    .add(R00[0]);
            DoubleVector sum = fromArray(SPECIES, partial, first + k)
                    .mul(t)
                    .add(r01)
                    .mul(t)
                    .add(r00);
            sum.intoArray(partial, first + k);
        }
    }

    private void addCompression(double[] temperature, int from, double[] depth, double[] buoyancy, int to) {
        int span = layout.span();
        for (int k = 0; k < span; k += WIDTH) {
            DoubleVector s = fromArray(SPECIES, reducedSalinity, first + k);
            DoubleVector t = fromArray(SPECIES, temperature, from + k).mul(Teos10Polynomial.PER_TEMPERATURE);
            DoubleVector z = fromArray(SPECIES, depth, first + k).mul(Teos10Polynomial.PER_DEPTH);
            DoubleVector r13 = s.mul(R13[1]).add(R13[0]);
            DoubleVector r12 = s.mul(R12[2]).add(R12[1]).mul(s).add(R12[0]);
            DoubleVector r11 =
                    s.mul(R11[3]).add(R11[2]).mul(s).add(R11[1]).mul(s).add(R11[0]);
            DoubleVector r10 = s.mul(R10[4])
                    .add(R10[3])
                    .mul(s)
                    .add(R10[2])
                    .mul(s)
                    .add(R10[1])
                    .mul(s)
                    .add(R10[0]);
            DoubleVector linear = t.mul(R14[0])
                    .add(r13)
                    .mul(t)
                    .add(r12)
                    .mul(t)
                    .add(r11)
                    .mul(t)
                    .add(r10);
            DoubleVector r21 = s.mul(R21[1]).add(R21[0]);
            DoubleVector r20 = s.mul(R20[2]).add(R20[1]).mul(s).add(R20[0]);
            DoubleVector quadratic = t.mul(R22[0]).add(r21).mul(t).add(r20);
            DoubleVector r30 = s.mul(R30[1]).add(R30[0]);
            DoubleVector cubic = t.mul(R31[0]).add(r30);
            DoubleVector density =
                    cubic.mul(z).add(quadratic).mul(z).add(linear).mul(z).add(fromArray(SPECIES, partial, first + k));
            density.sub(neutralDensity).mul(perDensity).intoArray(buoyancy, to + k);
        }
    }
}
