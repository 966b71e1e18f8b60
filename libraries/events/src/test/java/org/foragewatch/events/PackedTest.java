package org.foragewatch.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PackedTest {

    record Document(String before, Map<String, RawJson> tables, String after) {}

    @Property(tries = 300, seed = "11")
    void rawValuesComeBackLetterForLetterWhetherPlainOrGzipped(
            @ForAll String text,
            @ForAll @Size(max = 5) List<Double> numbers,
            @ForAll @IntRange(max = 400) int plainBytes) {
        RawJson rows = RawJson.of(List.of(Map.of("é🐟 \"]}" + text, numbers)));
        Document document = new Document(text, Map.of("rows", rows, "number", RawJson.of(0.1)), text);

        byte[] packed = Packed.packAbove(plainBytes, document);

        assertThat(Packed.isGzipped(packed)).isEqualTo(plainLength(document) > plainBytes);
        assertThat(Packed.unpack(packed, Document.class)).isEqualTo(document);
    }

    @Test
    void aDocumentTooLargeToReadFromMemoryIsStreamed() {
        Document document = new Document("", Map.of("rows", RawJson.of(List.of("x".repeat(9 << 20), 1.5))), "end");

        assertThat(Packed.unpack(Packed.pack(document), Document.class)).isEqualTo(document);
    }

    private static int plainLength(Document document) {
        return Packed.packAbove(Integer.MAX_VALUE, document).length;
    }
}
