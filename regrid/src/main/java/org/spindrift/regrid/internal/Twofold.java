package org.spindrift.regrid.internal;

/** A number held as the sum of two doubles, for the few values that small cells need to more than 16 digits. */
record Twofold(double high, double low) {
    private static final Twofold RADIANS_PER_DEGREE = new Twofold(Math.PI, 1.2246467991473532e-16).over(180);

    static Twofold sin(double degrees) {
        return turned(degrees, 0);
    }

    static Twofold cos(double degrees) {
        return turned(degrees, 1);
    }

    private static Twofold turned(double degrees, int extraQuadrants) {
        double whole = Math.rint(degrees / 90);
        int quadrants = (int) whole + extraQuadrants;
        Twofold x = RADIANS_PER_DEGREE.times(new Twofold(degrees - 90 * whole, 0));
        Twofold minusSquare = x.times(new Twofold(-x.high, -x.low));
        boolean sine = (quadrants & 1) == 0;
        Twofold series = new Twofold(1, 0);
        for (int n = sine ? 25 : 26; n > 1; n -= 2) {
            series = series.times(minusSquare).over(n * (n - 1)).plusOne();
        }
        Twofold value = sine ? series.times(x) : series;
        return (quadrants & 2) == 0 ? value : new Twofold(-value.high, -value.low);
    }

    /** How much longer than 1 a nearly unit vector is. */
    static double excessLength(double x, double y, double z) {
        double xx = x * x;
        double yy = y * y;
        double zz = z * z;
        double level = xx + yy;
        double all = level + zz;
        double lost = Math.fma(x, x, -xx) + Math.fma(y, y, -yy) + Math.fma(z, z, -zz);
        return ((all - 1) + (lost + Sum.error(xx, yy, level) + Sum.error(level, zz, all))) / 2;
    }

    private Twofold times(Twofold other) {
        double product = high * other.high;
        return sum(product, Math.fma(high, other.high, -product) + (high * other.low + low * other.high));
    }

    private Twofold over(double divisor) {
        double quotient = high / divisor;
        return sum(quotient, (Math.fma(-quotient, divisor, high) + low) / divisor);
    }

    private Twofold plusOne() {
        return sum(1 + high, Sum.error(1, high, 1 + high) + low);
    }

    private static Twofold sum(double large, double small) {
        double sum = large + small;
        return new Twofold(sum, small - (sum - large));
    }
}
