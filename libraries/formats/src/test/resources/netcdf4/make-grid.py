"""Writes grid.nc, a synthetic NetCDF-4 file, with Unidata's own library (netCDF4 1.7.4, netCDF-C 4.9.3).

Run it in this folder. Each variable stores the same temperatures in another way: in month m from January 2001, row r
and column c, 10 + 0.1 m + 2 r + 0.25 c degrees Celsius. The cell in row 0 and column 0 is land.
"""

from datetime import date

import netCDF4
import numpy as np

month, row, column = np.indices((24, 3, 5))
celsius = np.ma.masked_where((row == 0) & (column == 0), 10 + 0.1 * month + 2 * row + 0.25 * column)
days = [(date(2001 + m // 12, 1 + m % 12, 15) - date(1800, 1, 1)).days for m in range(24)]

with netCDF4.Dataset("grid.nc", "w", format="NETCDF4") as file:
    for name, units, values in [
        ("time", "days since 1800-01-01", days),
        ("lat", "degrees_north", [50, 52, 54]),
        ("lon", "degrees_east", [0, 2, 4, 6, 8]),
    ]:
        file.createDimension(name, len(values))
        coordinate = file.createVariable(name, "f8", (name,))
        coordinate.units = units
        coordinate[:] = values

    # As OISST has it, in chunks that divide no axis evenly.
    packed = file.createVariable(
        "sst", "i2", ("time", "lat", "lon"), compression="zlib", shuffle=True, chunksizes=(5, 2, 3), fill_value=-999
    )
    packed.setncatts({"units": "degC", "scale_factor": 0.01, "add_offset": 20.0})
    packed[:] = celsius

    transposed = file.createVariable(
        "transposed", ">f4", ("lon", "lat", "time"), contiguous=True, endian="big", fill_value=1e20
    )
    transposed.units = "K"
    transposed[:] = celsius.T + 273.15

    # The library stores no chunk that was never written.
    unfinished = file.createVariable("unfinished", "f4", ("time", "lat", "lon"), chunksizes=(12, 3, 5), fill_value=-999)
    unfinished.units = "degC"
    unfinished[:12] = celsius[:12]
