package org.foragewatch.ledger;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.AgeSchedule;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.LifeHistory;
import org.foragewatch.science.data.PreySize;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;

/** The accumulator behind {@link DatasetState}. It takes any upload in any state: a retraction may refold them in a new context. */
final class Fold {

    private final Names names;
    private final SeriesStore series;
    private final RowGroups<CuratedLink> links;
    private final RowGroups<Diet> diets;
    private final RowGroups<LifeHistory> lifeHistories;
    private final RowGroups<AgeSchedule> ageSchedules;
    private final RowGroups<PreySize> preySizes;
    private final RowGroups<Boundary> boundaries;
    private final RowGroups<ReferencePoint> referencePoints;
    private final Samplings samplings;
    private final Set<DataWarning> standing;
    private ObjectNode settings;

    Fold() {
        names = new Names();
        series = new SeriesStore();
        links = new RowGroups<>();
        diets = new RowGroups<>();
        lifeHistories = new RowGroups<>();
        ageSchedules = new RowGroups<>();
        preySizes = new RowGroups<>();
        boundaries = new RowGroups<>();
        referencePoints = new RowGroups<>();
        samplings = new Samplings();
        standing = new LinkedHashSet<>();
        settings = Json.object();
    }

    Fold(Fold other) {
        names = new Names(other.names);
        series = new SeriesStore(other.series);
        links = new RowGroups<>(other.links);
        diets = new RowGroups<>(other.diets);
        lifeHistories = new RowGroups<>(other.lifeHistories);
        ageSchedules = new RowGroups<>(other.ageSchedules);
        preySizes = new RowGroups<>(other.preySizes);
        boundaries = new RowGroups<>(other.boundaries);
        referencePoints = new RowGroups<>(other.referencePoints);
        samplings = new Samplings(other.samplings);
        standing = new LinkedHashSet<>(other.standing);
        settings = other.settings;
    }

    /** All of a fold, as JSON can hold it. */
    record Saved(
            Names.Saved names,
            SeriesStore.Saved series,
            Map<String, Held<List<CuratedLink>>> links,
            Map<String, Held<List<Diet>>> diets,
            Map<String, Held<List<LifeHistory>>> lifeHistories,
            Map<String, Held<List<AgeSchedule>>> ageSchedules,
            Map<String, Held<List<PreySize>>> preySizes,
            Map<String, Held<List<Boundary>>> boundaries,
            Map<String, Held<List<ReferencePoint>>> referencePoints,
            Map<String, Map<Integer, String>> samplings,
            List<DataWarning> standing,
            ObjectNode settings) {}

    Fold(Saved saved) {
        this();
        names.restore(saved.names());
        series.restore(saved.series());
        links.restore(saved.links());
        diets.restore(saved.diets());
        lifeHistories.restore(saved.lifeHistories());
        ageSchedules.restore(saved.ageSchedules());
        preySizes.restore(saved.preySizes());
        boundaries.restore(saved.boundaries());
        referencePoints.restore(saved.referencePoints());
        samplings.restore(saved.samplings());
        standing.addAll(saved.standing());
        settings = saved.settings();
    }

    Saved save() {
        return new Saved(
                names.save(),
                series.save(),
                links.save(),
                diets.save(),
                lifeHistories.save(),
                ageSchedules.save(),
                preySizes.save(),
                boundaries.save(),
                referencePoints.save(),
                samplings.save(),
                List.copyOf(standing),
                settings);
    }

    /** Applies an upload and gives its warnings. */
    List<DataWarning> apply(Entry.Uploaded entry) {
        Upload upload = entry.upload();
        List<DataWarning> warnings = new ArrayList<>();
        if (names.update(upload.tables().stocks(), warnings)) {
            series.follow(names::resolve, warnings);
            samplings.follow(names::resolve);
            Stream.of(links, lifeHistories, ageSchedules, preySizes, boundaries, referencePoints)
                    .forEach(table -> table.follow(names::resolve));
        }
        applySeries(entry.revision(), upload, warnings);
        samplings.apply(upload, names::resolve);
        upload.unlinked().forEach(predator -> links.remove(names.resolve(predator)));
        applyRows(entry.revision(), upload.tables(), warnings);
        if (upload.settings() != null) {
            settings = upload.settings();
        }
        entry.warnings()
                .forEach(warning -> warnings.add(new DataWarning(
                        warning.check(),
                        names.resolve(warning.stock()),
                        warning.metric(),
                        warning.years(),
                        warning.message())));
        warnings.stream().filter(warning -> !warning.stock().isEmpty()).forEach(standing::add);
        return warnings.stream().distinct().toList();
    }

    private void applySeries(long revision, Upload upload, List<DataWarning> warnings) {
        SeriesStore before = new SeriesStore(series);
        Set<SeriesId> changed = new LinkedHashSet<>();
        // Aliases go first, so that a series under the stock's own id has the last word.
        List<Series> ordered = upload.tables().series().stream()
                .sorted(Comparator.comparing(sent -> !isAliased(sent)))
                .toList();
        Map<SeriesId, List<SeriesHistory.Layer>> layers = new LinkedHashMap<>();
        for (Series sent : ordered) {
            Series incoming = sent.withStock(names.admit(sent.stock(), warnings));
            if (isAliased(sent)) {
                warnings.add(Warnings.aliased(sent.stock(), incoming));
            }
            layers.computeIfAbsent(incoming.id(), id -> new ArrayList<>())
                    .add(new SeriesHistory.Layer(revision, upload.mode(), incoming));
        }
        layers.forEach((id, sent) -> {
            if (series.apply(sent, warnings)) {
                changed.add(id);
            }
        });
        Set<String> rechecked = changed.stream()
                .filter(id -> id.metric().isMass())
                .map(SeriesId::stock)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        standing.removeIf(warning -> warning.check().equals(Warnings.CATCH_EXCEEDS_BIOMASS)
                ? rechecked.contains(warning.stock())
                : upload.mode() == Upload.Mode.REPLACE
                        && warning.metric() != null
                        && changed.contains(new SeriesId(warning.stock(), warning.metric())));
        changed.stream()
                .map(SeriesId::stock)
                .distinct()
                .forEach(stock -> warnings.addAll(Warnings.ofSizeMetric(stock, before, series)));
        rechecked.forEach(stock -> Warnings.ofCatch(stock, series).ifPresent(warnings::add));
    }

    private boolean isAliased(Series sent) {
        return !Stock.caseless(names.resolve(sent.stock())).equals(Stock.caseless(sent.stock()));
    }

    private void applyRows(long revision, Tables tables, List<DataWarning> warnings) {
        UnaryOperator<String> admit = id -> names.admit(id, warnings);
        links.replace(
                revision,
                tables.links().stream()
                        .map(row -> new CuratedLink(admit.apply(row.predator()), admit.apply(row.prey()), row.role()))
                        .toList(),
                CuratedLink::predator);
        diets.replace(revision, tables.diets(), row -> Change.dietGroup(row.predator(), row.region()));
        lifeHistories.replace(revision, tables.lifeHistories(), row -> admit.apply(row.stock()));
        ageSchedules.replace(revision, tables.ageSchedules(), row -> admit.apply(row.stock()));
        preySizes.replace(revision, tables.preySizes(), row -> admit.apply(row.stock()));
        boundaries.replace(revision, tables.boundaries(), row -> admit.apply(row.stock()));
        referencePoints.replace(
                revision, tables.referencePoints(), row -> admit.apply(row.stock()), ReferencePoint::assessmentYear);
    }

    Tables tables() {
        return new Tables(
                names.rows(),
                series.all(),
                distinctLinks(),
                diets.rows(
                        (group, row) -> row,
                        Comparator.comparing(Diet::prey)
                                .thenComparing(Diet::basis)
                                .thenComparing(Diet::proportion)
                                .thenComparing(Diet::reference)),
                lifeHistories.rows(
                        (id, row) -> new LifeHistory(
                                id, row.lInfCm(), row.k(), row.t0(), row.m(), row.weightA(), row.weightB()),
                        Comparator.comparing(LifeHistory::stock)),
                ageSchedules.rows(
                        (id, row) -> new AgeSchedule(id, row.age(), row.maturity(), row.selectivity()),
                        Comparator.comparing(AgeSchedule::age)),
                preySizes.rows(
                        (id, row) -> new PreySize(
                                id, row.predatorName(), row.minLengthCm(), row.maxLengthCm(), row.reference()),
                        Comparator.comparing(PreySize::predatorName).thenComparing(PreySize::minLengthCm)),
                boundaries.rows((id, row) -> new Boundary(id, row.wkt()), Comparator.comparing(Boundary::wkt)),
                referencePoints.rows(
                        (id, row) ->
                                new ReferencePoint(id, row.name(), row.metric(), row.value(), row.assessmentYear()),
                        Comparator.comparing(ReferencePoint::name)));
    }

    // Through aliases two rows can name one prey, which must not be counted twice.
    private List<CuratedLink> distinctLinks() {
        Set<List<String>> pairs = new HashSet<>();
        return links
                .rows(
                        (id, row) -> new CuratedLink(id, names.resolve(row.prey()), row.role()),
                        Comparator.comparing(CuratedLink::prey).thenComparing(CuratedLink::role))
                .stream()
                .filter(link -> pairs.add(List.of(link.predator(), link.prey())))
                .toList();
    }

    ObjectNode settings() {
        return settings;
    }

    List<DataWarning> standingWarnings() {
        return List.copyOf(standing);
    }

    List<DataWarning> outdatedSamplings(Dataset data) {
        return samplings.outdatedIn(data).toList();
    }

    long originOf(Series held) {
        return series.originOf(held);
    }

    /** Whether both agree in what no table shows. */
    boolean hasSameBackground(Fold other) {
        return series.hasSameOutranked(other.series) && samplings.isSameAs(other.samplings);
    }
}
