package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class BoundariesTest {

    static String box(String properties, double west, double south, double east, double north) {
        return "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%s,%s],[%s,%s],[%s,%s],[%s,%s]]]}}"
                .formatted(properties, west, south, east, south, east, north, west, north);
    }

    @Test
    void featuresOfOneStockAreUnitedAndReadBackUnchangedAfterAnExport() throws ParseException {
        Tables tables = Uploads.of("{\"type\":\"FeatureCollection\",\"features\":[" + box("\"stock\":\"a\"", 0, 0, 2, 1)
                        + "," + box("\"stock\":\"A\"", 1, 0, 3, 1) + "]}")
                .tables();

        assertThat(shape(tables).getArea()).isEqualTo(3);
        assertThat(Uploads.of(NativeTables.write(tables)).tables()).isEqualTo(tables);
    }

    @Test
    void aRangeAcrossTheAntimeridianIsCutThere() throws ParseException {
        Geometry shape =
                shape(Uploads.of(box("", 170, 0, 200, 1)).with("stock", "a").tables());

        assertThat(shape.getNumGeometries()).isEqualTo(2);
        assertThat(shape.contains(new WKTReader().read("POINT (-165 0.5)"))).isTrue();
    }

    @Test
    void twoAttributesThatMatchEquallyWellAreNotChosenBetween() {
        Uploads upload = Uploads.of("{\"type\":\"FeatureCollection\",\"features\":["
                        + box("\"division\":\"a\"", 0, 0, 1, 1) + "," + box("\"code\":\"27.4.b\"", 5, 0, 6, 1) + "]}")
                .and("stocks", "stock,areas\na,27.4");

        assertThat(upload.error().message()).contains("division and code");
        assertThat(upload.with("column", "code").tables().boundaries())
                .containsExactly(new Boundary("a", "POLYGON ((5 0, 6 0, 6 1, 5 1, 5 0))"));
    }

    @Test
    void aMapThatNamesNoStockOrIsInMetresIsRefused() {
        assertThat(Uploads.of(box("\"name\":\"x\"", 0, 0, 1, 1)).error().message())
                .contains("option stock", "name");
        assertThat(Uploads.of(box("\"stock\":\"x\"", 0, 0, 1e5, 1e6)).error().message())
                .contains("degrees");
    }

    @ParameterizedTest
    @CsvSource({"ICES_areas_low_res,areas,27.4", "shape_eco_simplified,region,Greater North Sea"})
    void aZippedShapefileGivesAStockItsAreasInDegrees(String map, String column, String value)
            throws IOException, ParseException {
        Map<String, byte[]> files = new HashMap<>();
        for (String extension : List.of(".shp", ".shx", ".dbf", ".prj")) {
            files.put(map + extension, Files.readAllBytes(Uploads.reference("formats/boundaries/" + map + extension)));
        }
        Geometry northSea = shape(Uploads.of(Packing.zip(files))
                .onto(Uploads.of("stock," + column + "\ncod," + value).tables())
                .tables());

        assertThat(northSea.contains(new WKTReader().read("MULTIPOINT ((2 56), (1 60), (3 52.5))")))
                .isTrue();
        assertThat(northSea.getEnvelopeInternal().getMaxY()).isCloseTo(62, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mercator_1SP", "Transverse_Mercator"})
    void aProjectionsOriginIsAtItsCentralMeridian(String method) throws ParseException {
        ByteBuffer shp = ByteBuffer.allocate(204)
                .putInt(0, 9994)
                .putInt(24, 102)
                .putInt(104, 48)
                .order(ByteOrder.LITTLE_ENDIAN);
        shp.putInt(108, 5).putInt(144, 1).putInt(148, 3).position(156);
        DoubleStream.of(0, 0, 0, 1000, 1000, 0).forEach(corner -> shp.putDouble(corner + 500_000));
        String prj =
                "PROJCS[\"x\",GEOGCS[\"x\",DATUM[\"x\",SPHEROID[\"x\",6378137,298.257223563]],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\""
                        + method
                        + "\"],PARAMETER[\"False_Easting\",500000],PARAMETER[\"False_Northing\",500000],PARAMETER[\"Central_Meridian\",20],UNIT[\"Meter\",1]]";
        Envelope found = shape(new Uploads()
                        .and("a.shp", shp.array())
                        .and("a.prj", prj)
                        .with("stock", "a")
                        .tables())
                .getEnvelopeInternal();

        assertThat(found.getMinX()).isCloseTo(20, within(1e-6));
        assertThat(found.getMinY()).isCloseTo(0, within(1e-6));
        assertThat(found.getWidth()).isCloseTo(Math.toDegrees(1000 / 6_378_137.0), within(2e-6));
    }

    private static Geometry shape(Tables tables) throws ParseException {
        assertThat(tables.boundaries()).hasSize(1);
        return new WKTReader().read(tables.boundaries().get(0).wkt());
    }
}
