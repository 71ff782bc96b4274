package org.spindrift.ocean.internal.column;

/**
 * The profile within the top and the bottom layer of a column, for the {@link Remap}. Were these layers constant, every
 * wave would mix the water along a sloping bed, and that would drive currents.
 *
 * <p>Each method returns by how much the share of the layer that leaves through its interface differs from its mean.
 * {@code inward} is the step from the layer's index to that of the next: 1 from the top, and -1 from the bottom.
 *
 * @param thickness of the layers before the exchange
 */
record EndLayers(double[] thickness) {
    /** A tracer is linear, as far as the rest of the layer stays between {@code lowest} and {@code highest}. */
    double tracerDeparture(double[] field, int index, int inward, double share, double lowest, double highest) {
        double rise = riseToInterface(field, index, inward);
        double room = rise > 0 ? field[index] - lowest : highest - field[index];
        if (share * Math.abs(rise) > room) {
            rise = room > 0 ? Math.copySign(room / share, rise) : 0;
        }
        return (1 - share) * rise;
    }

    /** Velocity is the parabola that is flat at the boundary: apart from mixing, stratified flow has no shear there. */
    double velocityDeparture(double[] field, int index, int inward, double share) {
        double flattening = (2 - share) * thickness[index] / (2 * thickness[index] + thickness[index + inward]);
        return (1 - share) * flattening * riseToInterface(field, index, inward);
    }

    /** From the layer's middle, along the gentler of the two nearest gradients; 0 if they disagree. */
    private double riseToInterface(double[] field, int index, int inward) {
        int next = index + inward;
        int third = next + inward;
        double near = (field[next] - field[index]) / (thickness[index] + thickness[next]);
        double far = (field[third] - field[next]) / (thickness[next] + thickness[third]);
        return near * far > 0 ? thickness[index] * (Math.abs(near) < Math.abs(far) ? near : far) : 0;
    }
}
