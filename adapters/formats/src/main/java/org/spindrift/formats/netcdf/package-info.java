/**
 * The one door to NetCDF files. {@link org.spindrift.formats.netcdf.NetcdfFile} reads classic, 64-bit offset, CDF-5
 * and NetCDF-4 files; {@link org.spindrift.formats.netcdf.NetcdfWriter} writes 64-bit offset files.
 */
package org.spindrift.formats.netcdf;
