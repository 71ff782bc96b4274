package org.spindrift.regrid;

/** What a grid lies on. */
public enum Surface {
    /** The unit sphere: x is longitude and y is latitude, in degrees; areas are in steradians. */
    SPHERE,
    /** The plane: x and y share one unit of length; areas are in its square. */
    PLANE
}
