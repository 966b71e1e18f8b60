package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.foragewatch.formats.geo.GeoJsonWriter;
import org.foragewatch.science.data.Boundary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class AntimeridianTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[170,0],[-170,0],[-170,10],[170,10]]|200|0",
                "[[-170,0],[-170,10],[170,10],[170,0]]|200|0",
                "[[170,0],[190,0],[190,10],[170,10]]|200|0",
                "[[350,0],[10,0],[10,10],[350,10]]|200|0",
                "[[170,0],[180,0],[-180,0],[-170,0],[-170,10],[-180,10],[180,10],[170,10]]|200|0",
                "[[170,0],[-170,0],[-170,10],[170,10]],[[-178,2],[-174,2],[-174,4],[-178,4]]|192|0",
                "[[-180,0],[180,0],[180,10],[-180,10]]|3600|0",
                "[[100,0],[290,0],[290,10],[100,10]]|1900|0",
                "[[120,0],[-100,0],[-100,10],[120,10]]|1400|1",
                "[[-170,0],[0,0],[170,0],[170,10],[-170,10]]|3400|1"
            })
    void aRangeCoversTheSquareDegreesThatItsAuthorMeant(String rings, double area, int warnings) throws ParseException {
        Uploads upload = Uploads.of("{\"type\":\"Polygon\",\"coordinates\":[" + rings + "]}")
                .with("stock", "a");

        assertThat(area(upload)).isEqualTo(area);
        assertThat(upload.read().warnings()).hasSize(warnings);
    }

    @Test
    void aStoredBoundaryWithALongEdgeIsExportedSoThatItReadsBackAsWide() throws ParseException {
        Boundary wide = new Boundary("a", "POLYGON ((-170 0, 170 0, 170 10, -170 10, -170 0))");

        assertThat(area(Uploads.of(GeoJsonWriter.write(List.of(wide))))).isEqualTo(3400);
    }

    private static double area(Uploads upload) throws ParseException {
        return new WKTReader().read(upload.tables().boundaries().get(0).wkt()).getArea();
    }
}
