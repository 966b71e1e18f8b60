package org.foragewatch.formats.geo;

import org.foragewatch.formats.intake.DocumentFormat;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.netcdf.NetCdf;
import org.foragewatch.formats.text.Document;

/** A NetCDF grid of temperatures. */
record TemperatureFormat(Temperatures temperatures) implements DocumentFormat {

    @Override
    public String name() {
        return "sst/netcdf";
    }

    @Override
    public boolean recognises(Document document) {
        return NetCdf.recognises(document);
    }

    @Override
    public void read(Document document, Intake intake) {
        NetCdf.open(document, variables -> {
            TemperatureGrid grid = new TemperatureGrid(variables, intake);
            grid.steps.forEach(step -> intake.log().countRow());
            temperatures.add(grid, intake);
        });
    }

    @Override
    public void finish() {
        temperatures.store();
    }
}
