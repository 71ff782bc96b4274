package org.spindrift.regrid.internal;

/** A sum that carries its rounding errors along (Knuth's two-sum), and so is accurate for any number of terms. */
public final class Sum {
    private double sum;
    private double error;

    public void add(double term) {
        double next = sum + term;
        error += error(sum, term, next);
        sum = next;
    }

    public double value() {
        return sum + error;
    }

    public static double of(double[] terms, int from, int to) {
        double sum = 0;
        double error = 0;
        for (int k = from; k < to; k++) {
            double next = sum + terms[k];
            error += error(sum, terms[k], next);
            sum = next;
        }
        return sum + error;
    }

    /** What rounding took from {@code sum = a + b}. */
    static double error(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }
}
