/** The history of a run, as UGRID and CF NetCDF. */
package org.spindrift.formats.history;
