package org.spindrift.ocean;

/** What the ocean holds in each layer. */
public enum LayerField {
    /** In metres. */
    THICKNESS,
    /** In degrees Celsius. */
    TEMPERATURE,
    /** In g/kg. */
    SALINITY,
    /** In m/s. */
    EASTWARD_VELOCITY,
    /** In m/s. */
    NORTHWARD_VELOCITY
}
