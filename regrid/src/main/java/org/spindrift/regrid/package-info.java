/**
 * Grids, their overlaps, and maps between them, on the sphere and the plane.
 *
 * <p>Start with {@link org.spindrift.regrid.Grid} and {@link org.spindrift.regrid.Method}. On the sphere, x is
 * longitude and y is latitude, in degrees, and areas are in steradians. On the plane any one unit of length will do.
 * Cells count from 0. Every value is immutable and safe to share between threads, and every result has the same bits
 * for any number of threads. Bad input raises {@link java.lang.IllegalArgumentException}.
 */
package org.spindrift.regrid;
