/** Reads variables from classic and HDF5 NetCDF files. */
package org.foragewatch.formats.netcdf;
