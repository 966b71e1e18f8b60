package org.foragewatch.science.pins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KindPinsTest {
    private static final String RECORD = "./mvnw test -pl :science -Dtest=KindPinsTest -Dpins.record";

    static List<String> kinds() {
        return Catalog.kinds();
    }

    @Test
    void everyReleasedKindKeepsItsTablesColumnsAndSettings() throws IOException {
        PinFile pin = PinFile.named("kinds");
        ObjectNode current = Json.object();
        for (Analysis<?, ?> analysis : Catalog.ALL) {
            current.set(
                    analysis.about().kind(),
                    KindContract.of(
                            analysis.settingsType(),
                            FixedDataset.resultOf(analysis).tables()));
        }

        List<String> breaks = pin.read()
                .propertyStream()
                .flatMap(kind -> KindContract.breaks(kind.getValue(), current.path(kind.getKey())).stream()
                        .map(broken -> kind.getKey() + ": " + broken))
                .toList();

        assertThat(breaks).as("What users' scripts would miss").isEmpty();
        if (Boolean.getBoolean("pins.extend")) {
            pin.write(current, 3);
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void numbersChangeOnlyWithTheMethodsVersion(String kind) throws IOException {
        Analysis<?, ?> analysis = Catalog.find(kind).orElseThrow();
        int version = analysis.about().version();
        PinFile pin = PinFile.named("numbers/%s-v%d".formatted(kind, version));
        ObjectNode current = NumberSummary.of(FixedDataset.resultOf(analysis).tables());
        if (!pin.exists() && Boolean.getBoolean("pins.record")) {
            pin.write(current, 2);
        }

        assertThat(pin.exists())
                .withFailMessage(
                        "Version %d of %s has no pinned numbers. Record them with%n  %s", version, kind, RECORD)
                .isTrue();
        assertThat(NumberSummary.changes(pin.read(), current))
                .as("Numbers of %s that moved. If they should, raise its version, then run%n  %s%n", kind, RECORD)
                .isEmpty();
        if (Boolean.getBoolean("pins.extend")) {
            pin.write(current, 2);
        }
    }
}
