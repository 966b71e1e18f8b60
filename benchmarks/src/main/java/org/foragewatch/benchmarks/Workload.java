package org.foragewatch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.foragewatch.formats.Limits;
import org.foragewatch.formats.NativeTables;
import org.foragewatch.formats.Reading;
import org.foragewatch.formats.UploadReader;
import org.foragewatch.formats.UploadedFile;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Entry;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.demo.DemoDataset;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.linking.Linker;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Fits;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.ProductionAnalysis;
import org.foragewatch.science.production.Sample;

/** The dataset that is timed. */
record Workload(Dataset data, ObjectNode settings) {

    private static final UploadReader READER = new UploadReader(new Limits(200L << 20, 5_000_000));

    static Workload demo() {
        return new Workload(new Dataset(DemoDataset.tables()), DemoDataset.settings());
    }

    static Workload read(Path folder) throws IOException {
        BenchmarkException.require(Files.isDirectory(folder), folder + " is not a folder");
        try (Stream<Path> files = Files.list(folder)) {
            DatasetState state = fold(read(files.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList()));
            return new Workload(state.data(), state.settings());
        }
    }

    /** Reads files as ingest reads a new dataset's first upload. */
    static Reading read(List<Path> files) {
        return read(files, Map.of());
    }

    static Reading read(List<Path> files, Map<String, String> options) {
        return READER.read(
                files.stream()
                        .map(file -> new UploadedFile(file.getFileName().toString(), file))
                        .toList(),
                options,
                DatasetState.EMPTY.data());
    }

    static DatasetState fold(Reading reading) {
        return DatasetState.EMPTY
                .consider(new Entry.Uploaded(1, reading.upload(), reading.warnings()))
                .next();
    }

    /** The same series with every value moved by up to a thousandth, so that no cache knows them. */
    static Series perturbed(Series series, String stock, SplittableRandom random) {
        double[] values = Arrays.stream(series.values())
                .map(value -> value * random.nextDouble(0.999, 1.001))
                .toArray();
        return new Series(stock, series.metric(), series.unit(), series.assessmentYear(), series.years(), values);
    }

    /** The populations that the production models fit. */
    List<Population> populations() {
        LinkSettings linking = new DatasetSettings(settings).linking(new ProductionAnalysis(), Json.object());
        return Population.included(data, Linker.link(data, linking), linking);
    }

    /** The model at the shape that fits these populations best. */
    PellaTomlinson baseModel() {
        return new Fits(Execution.DIRECT)
                .baseOf(populations().stream().map(Sample::of).toList());
    }

    /** What the models with that covariate read. */
    List<Sample> samples(Covariate covariate) {
        return populations().stream()
                .flatMap(population -> Sample.of(population, covariate, 0).stream())
                .toList();
    }

    /** With that many of each fitted predator in all. A copy has its original's prey, and no species, so none eats it. */
    Workload withCopies(int copies) {
        if (copies == 1) {
            return this;
        }
        Tables old = data.tables();
        List<Series> series = new ArrayList<>(old.series());
        List<CuratedLink> links = new ArrayList<>(old.links());
        SplittableRandom random = new SplittableRandom(1);
        for (Population population : populations()) {
            List<Series> own = Stream.of(Optional.of(population.size()), population.catches(), population.sst())
                    .flatMap(Optional::stream)
                    .toList();
            for (int copy = 2; copy <= copies; copy++) {
                String id = population.predator().id() + "-copy-" + copy;
                own.forEach(one -> series.add(perturbed(one, id, random)));
                population
                        .predator()
                        .prey()
                        .forEach(prey ->
                                links.add(new CuratedLink(id, prey.stock().id(), prey.role())));
            }
        }
        return new Workload(
                new Dataset(new Tables(
                        old.stocks(),
                        series,
                        links,
                        old.diets(),
                        old.lifeHistories(),
                        old.ageSchedules(),
                        old.preySizes(),
                        old.boundaries(),
                        old.referencePoints())),
                settings);
    }

    /** The whole dataset as one zip, to upload. */
    byte[] archive() throws IOException {
        Map<String, String> files = new TreeMap<>(NativeTables.write(data.tables()));
        files.put("settings.json", Json.write(settings));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
