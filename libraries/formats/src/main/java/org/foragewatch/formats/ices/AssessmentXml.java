package org.foragewatch.formats.ices;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.foragewatch.formats.intake.DocumentFormat;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.BoundedReader;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Document;
import org.foragewatch.formats.text.Line;
import org.foragewatch.formats.text.ListGrid;
import org.foragewatch.formats.text.Table;

/** The XML that assessors upload: header elements, then a {@code Fish_Data} for each year. It is laid out as a download's rows. */
final class AssessmentXml implements DocumentFormat {

    private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?Assessment[\\s>]");
    private static final int MAX_ELEMENTS = 200_000;
    private static final int MAX_NAMES = 500;

    @Override
    public String name() {
        return "ices-sag/xml";
    }

    @Override
    public boolean recognises(Document document) {
        return document.head().startsWith("<") && ROOT.matcher(document.head()).find();
    }

    @Override
    public void read(Document document, Intake intake) {
        Elements elements = new Elements();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (BoundedReader text = new BoundedReader(document.text().open())) {
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                elements.next(xml);
                text.startRow();
            }
        } catch (XMLStreamException e) {
            Integer line = e.getLocation() == null ? null : e.getLocation().getLineNumber();
            throw new BadFileException(
                    line,
                    null,
                    "The file is not valid XML: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Table table = elements.grid().table(intake.log());
        for (String lacking : table.header().lacking(List.of("StockCode|FishStock", "AssessmentYear", "Year"))) {
            throw new BadFileException(null, lacking, "The assessment lacks the element " + lacking);
        }
        AssessmentTable.read(table, intake);
        intake.log().ignored(table.unusedColumns());
    }

    private record Year(int line, Map<String, String> cells) {}

    private static final class Elements {
        private final Set<String> names = new LinkedHashSet<>();
        private final Map<String, String> header = new HashMap<>();
        private final List<Year> years = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private boolean inYear;
        private int count;

        void next(XMLStreamReader xml) throws XMLStreamException {
            int event = xml.next();
            int line = xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.DTD) {
                throw new BadFileException(line, null, "A DOCTYPE is not allowed, since it can refer to other files");
            }
            if (++count > MAX_ELEMENTS || names.size() > MAX_NAMES || text.length() > MAX_ELEMENTS) {
                throw new BadFileException(line, null, "The file is far larger than one assessment");
            }
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            } else if (xml.hasName()) {
                element(xml.getLocalName(), xml.isStartElement(), line);
                text.setLength(0);
            }
        }

        private void element(String name, boolean starts, int line) {
            if (name.equalsIgnoreCase("Fish_Data")) {
                inYear = starts;
                if (starts) {
                    years.add(new Year(line, new HashMap<>()));
                }
            } else if (!starts && !text.toString().isBlank()) {
                names.add(name);
                (inYear ? years.get(years.size() - 1).cells() : header).put(name, Cells.clean(text.toString()));
            }
        }

        ListGrid grid() {
            List<Line> lines = new ArrayList<>(List.of(Line.of(1, names.toArray(String[]::new))));
            for (Year year : years) {
                lines.add(Line.of(
                        year.line(),
                        names.stream()
                                .map(name -> year.cells().getOrDefault(name, header.getOrDefault(name, "")))
                                .toArray(String[]::new)));
            }
            return new ListGrid(lines);
        }
    }
}
