package org.foragewatch.launcher.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.formats.UploadOption;
import org.foragewatch.formats.UploadReader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every option that the readers know as a flag, spelled as in the API or with hyphens. */
final class UploadFlags {
    private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

    CommandSpec addTo(Subcommand subcommand) {
        CommandSpec command = CommandSpec.forAnnotatedObject(subcommand);
        for (UploadOption option : UploadReader.OPTIONS) {
            String[] names = Stream.of(option.name().replace('_', '-'), option.name())
                    .distinct()
                    .map(name -> "--" + name)
                    .toArray(String[]::new);
            OptionSpec flag = OptionSpec.builder(names)
                    .type(String.class)
                    .paramLabel("VALUE")
                    .description(option.about().replace("%", "%%"))
                    .build();
            command.addOption(flag);
            flags.put(option.name(), flag);
        }
        return command;
    }

    /** The options that the user gave, by their names in the API. */
    Map<String, String> given() {
        Map<String, String> options = new LinkedHashMap<>();
        flags.forEach((name, flag) -> flag.stringValues().forEach(value -> options.put(name, value)));
        return options;
    }
}
