package org.foragewatch.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.foragewatch.science.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code ./foragewatch bench}. It prints Markdown tables. */
@Command(
        name = "bench",
        sortOptions = false,
        description =
                "Times the analyses beside TMB, deSolve and C, ingest's reading, and with --url a running system.")
public final class Benchmarks implements Callable<Integer> {

    private static final int MOST_UPLOADS = 200;
    private static final int MOST_COPIES = 1000;

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Input files; without it, the synthetic demo.")
    private @Nullable Path folder;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Some of: peers, threads, kernels, scale, kinds, answers, baseline, ingest, live.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Option(
            names = "--kind",
            split = ",",
            paramLabel = "KIND",
            description = "The kinds to time in this process; all by default.")
    private List<String> kinds = Catalog.kinds();

    @Option(names = "--repeats", paramLabel = "N", description = "Timed runs of each measurement (${DEFAULT-VALUE}).")
    private int repeats = 5;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Takes the place of --repeats in the slow parts, peers and scale (${DEFAULT-VALUE}).")
    private int rounds = 3;

    @Option(
            names = "--forks",
            paramLabel = "N",
            description = "JVMs in which JMH times each kernel (${DEFAULT-VALUE}).")
    private int forks = 1;

    @Option(
            names = "--copies",
            paramLabel = "N",
            description = "Multiplies the linked predators for threads, kinds, answers, baseline and live.")
    private int copies = 1;

    @Option(
            names = "--url",
            description =
                    "A running system on this machine, with its token in FORAGEWATCH_TOKEN. It gains up to four datasets named bench-*.")
    private @Nullable URI url;

    @Option(
            names = "--against",
            paramLabel = "CHECKOUT",
            description = "Another built checkout, such as a release. The part ingest then compares with it.")
    private @Nullable Path against;

    @Option(names = "--uploads", paramLabel = "N", description = "One-series uploads to time there (${DEFAULT-VALUE}).")
    private int uploads = 40;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private enum Part {
        PEERS,
        THREADS,
        KERNELS,
        SCALE,
        KINDS,
        ANSWERS,
        BASELINE,
        INGEST,
        LIVE
    }

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr()
                            .println("bench: "
                                    + (failure instanceof BenchmarkException ? failure.getMessage() : failure));
                    return 1;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, URISyntaxException {
        BenchmarkException.require(repeats >= 1, "--repeats must be at least 1");
        BenchmarkException.require(rounds >= 1, "--rounds must be at least 1");
        BenchmarkException.require(forks >= 1, "--forks must be at least 1");
        BenchmarkException.require(copies >= 1 && copies <= MOST_COPIES, "--copies must be from 1 to " + MOST_COPIES);
        BenchmarkException.require(
                uploads >= 1 && uploads <= MOST_UPLOADS, "--uploads must be from 1 to " + MOST_UPLOADS);
        BenchmarkException.require(
                Catalog.kinds().containsAll(kinds), "--kind must be among " + String.join(", ", Catalog.kinds()));
        BenchmarkException.require(url != null || !parts.equals(Set.of(Part.LIVE)), "--only live needs --url");
        Optional<FrontDoor> system =
                Optional.ofNullable(url).map(address -> new FrontDoor(address, System.getenv("FORAGEWATCH_TOKEN")));
        Workload original = folder == null ? Workload.demo() : Workload.read(folder);
        Workload workload = original.withCopies(copies);

        Report.line(String.format(
                Locale.ROOT,
                "Java %s on %s, %d cores. Data: %s, with %,d stocks. Each figure is a median (least to greatest), of %d warm runs unless its table says otherwise.",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                folder == null ? "the synthetic demo" : folder,
                workload.data().stocks().size(),
                repeats));
        if (parts.contains(Part.PEERS)) {
            new PeerBenchmark(buildFolder().resolve("peers"), rounds).run(original, kinds);
        }
        if (parts.contains(Part.THREADS)) {
            new KindBenchmark(workload, repeats).onTwoThreads(kinds);
        }
        if (parts.contains(Part.KERNELS)) {
            new KernelBenchmark(original, folder == null ? "" : folder.toString(), repeats, forks).run(kinds);
        }
        if (parts.contains(Part.SCALE)) {
            ScaleBenchmark.run(original, kinds, rounds);
        }
        if (parts.contains(Part.KINDS)) {
            new KindBenchmark(workload, repeats).onAllThreads(kinds);
        }
        if (parts.contains(Part.ANSWERS)) {
            new AnswerBenchmark(workload, repeats).run(system);
        }
        if (parts.contains(Part.BASELINE)) {
            BaselineBenchmark.run(workload, repeats);
        }
        if (parts.contains(Part.INGEST) && against != null) {
            IngestBenchmark.compare(against, repeats);
        } else if (parts.contains(Part.INGEST)) {
            IngestBenchmark.run(repeats);
        }
        if (parts.contains(Part.LIVE) && system.isPresent()) {
            new LiveBenchmark(system.get(), workload).run(uploads);
        }
        return 0;
    }

    /** The folder that holds this program's jar. */
    private static Path buildFolder() throws URISyntaxException {
        URL jar = Benchmarks.class.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(jar.toURI()).resolve("..").normalize();
    }
}
