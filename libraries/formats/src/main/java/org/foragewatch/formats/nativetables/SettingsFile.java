package org.foragewatch.formats.nativetables;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.foragewatch.formats.intake.DocumentFormat;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Document;
import org.foragewatch.formats.text.JsonFile;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.settings.InvalidSettingsException;

/** A dataset's settings: any JSON object that is neither tables nor GeoJSON. */
public final class SettingsFile implements DocumentFormat {

    /** Where a JSON file of several tables keeps its settings. */
    public static final String MEMBER = "settings";

    private static final int MAX_BYTES = 4_000_000;

    @Override
    public String name() {
        return "native/settings";
    }

    @Override
    public boolean recognises(Document document) {
        return document.isJson()
                && document.json().type().isEmpty()
                && document.json().tables().isEmpty();
    }

    @Override
    public void read(Document document, Intake intake) {
        if (document.path().toFile().length() > MAX_BYTES) {
            throw new BadFileException("The JSON holds no table, and settings are limited to " + MAX_BYTES + " bytes");
        }
        document.json().parse(parser -> accept(parser.readValueAsTree(), intake));
    }

    public void readMember(JsonFile json, Intake intake) {
        json.parse(parser -> {
            JsonFile.seek(parser, MEMBER);
            accept(parser.readValueAsTree(), intake);
        });
    }

    private static void accept(ObjectNode settings, Intake intake) {
        try {
            new DatasetSettings(settings).validate();
            intake.settings(settings);
        } catch (InvalidSettingsException e) {
            e.faults().forEach(fault -> intake.log().error(null, fault.setting(), fault.message()));
        }
    }
}
