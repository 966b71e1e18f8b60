package org.foragewatch.launcher.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.foragewatch.formats.NativeTables;
import org.foragewatch.launcher.cli.Sources.Source;
import org.foragewatch.science.demo.DemoDataset;
import picocli.CommandLine.Command;

@Command(name = "demo", description = "Load the synthetic dataset 'demo', unless there is one of that name.")
final class DemoCommand extends Subcommand {
    private static final String DEMO = "demo";

    DemoCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        terminal.print(
                loadIfAbsent(environment.api())
                        ? "Loaded the dataset demo."
                        : "There is a dataset demo already, which was left as it is.");
    }

    boolean loadIfAbsent(Api api) throws IOException, InterruptedException {
        if (api.get("/datasets").findValuesAsText("dataset").contains(DEMO)) {
            return false;
        }
        terminal.note("Loading the synthetic dataset " + DEMO);
        Map<String, String> texts = new LinkedHashMap<>(NativeTables.write(DemoDataset.tables()));
        texts.put("settings.json", DemoDataset.settings().toString());
        try (var sources = new Sources(environment, terminal)) {
            List<Source> files = new ArrayList<>();
            for (var text : texts.entrySet()) {
                files.add(sources.keep(
                        text.getKey(), new ByteArrayInputStream(text.getValue().getBytes(StandardCharsets.UTF_8))));
            }
            Uploads.send(api, DEMO, files, Map.of());
        }
        return true;
    }
}
