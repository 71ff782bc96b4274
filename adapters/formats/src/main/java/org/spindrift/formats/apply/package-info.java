/** Applies weights to every variable of a NetCDF file that lies on their source grid. */
package org.spindrift.formats.apply;
