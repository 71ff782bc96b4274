/** Fields from CF NetCDF files: relief, hydrography, and series in time. */
package org.spindrift.formats.cf;
