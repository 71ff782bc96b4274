package org.spindrift.coupling.airsea;

import static java.lang.StrictMath.atan;
import static java.lang.StrictMath.cbrt;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

/**
 * The Monin-Obukhov corrections ψ(ζ) to the logarithmic profiles, where ζ is height over the Obukhov length. Stable air
 * follows Beljaars and Holtslag (1991). Unstable air blends the Kansas form into that of free convection, with the
 * weight ζ²/(1 + ζ²) (Grachev, Fairall and Bradley 2000). The constants are those of COARE 3.5.
 */
final class Stability {
    private static final Tabulated STABLE_MOMENTUM = new Tabulated(-16, 20, zeta -> -0.7 * zeta - hump(0.75, zeta));
    private static final Tabulated STABLE_SCALAR =
            new Tabulated(-16, 20, zeta -> 1 - StrictMath.pow(1 + 2 * zeta / 3, 1.5) - hump(2.0 / 3, zeta));
    private static final Tabulated UNSTABLE_MOMENTUM =
            new Tabulated(-16, 14, size -> blend(size, kansasMomentum(size), convective(10.15 * size)));
    private static final Tabulated UNSTABLE_SCALAR =
            new Tabulated(-16, 14, size -> blend(size, kansasScalar(size), convective(34.15 * size)));

    private Stability() {}

    static double momentum(double zeta) {
        return zeta < 0 ? UNSTABLE_MOMENTUM.at(-zeta) : STABLE_MOMENTUM.at(zeta);
    }

    /** For heat and moisture. */
    static double scalar(double zeta) {
        return zeta < 0 ? UNSTABLE_SCALAR.at(-zeta) : STABLE_SCALAR.at(zeta);
    }

    /** b (ζ - c/d) exp(-dζ) + bc/d, with c = 5 and d = 0.35. */
    private static double hump(double b, double zeta) {
        double ratio = 5 / 0.35;
        return b * ((zeta - ratio) * exp(-0.35 * zeta) + ratio);
    }

    private static double blend(double size, double kansas, double convective) {
        return (kansas + size * size * convective) / (1 + size * size);
    }

    private static double kansasMomentum(double size) {
        double x = sqrt(sqrt(1 + 15 * size));
        return log((1 + x) * (1 + x) * (1 + x * x) / 8) - 2 * atan(x) + Math.PI / 2;
    }

    private static double kansasScalar(double size) {
        return 2 * log((1 + sqrt(1 + 15 * size)) / 2);
    }

    private static double convective(double scaledSize) {
        double y = cbrt(1 + scaledSize);
        return 1.5 * log((1 + y + y * y) / 3) - sqrt(3) * (atan((1 + 2 * y) / sqrt(3)) - Math.PI / 3);
    }
}
