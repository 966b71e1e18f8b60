package org.foragewatch.science.knowledge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcesCodeTest {

    /** The areas are those of each stock's description at ICES. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cod.27.47d20            | 4 7.d 3.a.20
            hke.27.3a46-8abd        | 3.a 4 6 7 8.a 8.b 8.d
            her.27.25-2932          | 3.d.25 3.d.26 3.d.27 3.d.28 3.d.29 3.d.32
            her.27.20-24            | 3.a.20 3.a.21 3.c.22 3.b.23 3.d.24
            whb.27.1-91214          | 1 2 3 4 5 6 7 8 9 12 14
            her.27.1-24a514a        | 1 2 4.a 5 14.a
            hom.27.2a4a5b6a7a-ce-k8 | 2.a 4.a 5.b 6.a 7.a 7.b 7.c 7.e 7.f 7.g 7.h 7.i 7.j 7.k 8
            rjr.27.23a4             | 2 3.a 4
            cod.27.46a7d20          | 4 6.a 7.d 3.a.20
            san.sa.2r               | 4.b 4.c 3.a.20
            """)
    void aCodeSpellsOutItsAreas(String code, String areas) {
        assertThat(IcesCode.of(code).orElseThrow().areas())
                .isEqualTo(Stream.of(areas.split(" ")).map(area -> "27." + area).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spr.27.22-32 | Sprat, Baltic Sea
            mac.27.nea   | Mackerel, Northeast Atlantic
            SAN.SA.1R    | Sandeel, North Sea area 1r
            her.27.irls  | Herring
            """)
    void aCodeNamesItsStock(String code, String name) {
        assertThat(IcesCode.of(code).orElseThrow().name()).isEqualTo(name);
    }

    @Test
    void anyOtherIdSaysNothing() {
        assertThat(Stream.of("cod", "cod.north", "xyz.27.4", "CODNS").map(IcesCode::of))
                .allMatch(Optional::isEmpty);
    }

    @Property(tries = 500, seed = "20262")
    void anyTextGivesRealAreasOrNone(@ForAll long seed) {
        String text = new Random(seed)
                .ints(1 + (int) (seed & 7), 0, 15)
                .mapToObj(index -> "0123456789abd-k".substring(index, index + 1))
                .collect(Collectors.joining());

        assertThat(AreaCodes.parse(text))
                .allMatch(area -> area.matches("27\\.([1-9]|10|12|14)(\\.[a-k](\\.\\d\\d)?)?"));
    }
}
