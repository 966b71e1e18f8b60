package org.foragewatch.formats;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.formats.flr.FlrFormats;
import org.foragewatch.formats.free.FreeFormats;
import org.foragewatch.formats.geo.GeoFormats;
import org.foragewatch.formats.ices.IcesFormats;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.jabba.JabbaTable;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.nativetables.NativeFormats;
import org.foragewatch.formats.ram.RamFormats;
import org.foragewatch.formats.spict.SpictFormats;
import org.foragewatch.formats.stocksmart.StockSmartFormats;
import org.foragewatch.formats.synthesis.SynthesisFormats;

/** The formats that one upload may be in, in the order of reading: a look-up table comes before what needs it. */
final class Formats {

    private final List<Format> candidates;

    /** @param wanted a format's name or either half of it; empty for any */
    Formats(String wanted, FileLog log) {
        List<Format> all = all();
        candidates = all.stream()
                .filter(format -> wanted.isEmpty()
                        || format.name().equals(wanted)
                        || List.of(format.name().split("/", -1)).contains(wanted))
                .toList();
        if (candidates.isEmpty()) {
            log.error(
                    null,
                    "format",
                    "The option format must be one of "
                            + all.stream().map(Format::name).distinct().collect(Collectors.joining(", "))
                            + ", or either half of such a name");
        }
    }

    /** New readers, since those of one family share what they learn during an upload. */
    private static List<Format> all() {
        return Stream.of(
                        List.of(new JabbaTable()),
                        NativeFormats.all(),
                        IcesFormats.all(),
                        FreeFormats.all(),
                        RamFormats.all(),
                        StockSmartFormats.all(),
                        SynthesisFormats.all(),
                        FlrFormats.all(),
                        SpictFormats.all(),
                        GeoFormats.all())
                .<Format>flatMap(List::stream)
                .toList();
    }

    <F extends Format> List<F> of(Class<F> type) {
        return candidates.stream().filter(type::isInstance).map(type::cast).toList();
    }

    int rank(Format format) {
        return candidates.indexOf(format);
    }
}
