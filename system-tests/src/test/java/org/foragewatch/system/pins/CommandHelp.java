package org.foragewatch.system.pins;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a command's {@code --help} says that it takes.
 *
 * @param command the words that call it, such as {@code foragewatch token create}
 */
record CommandHelp(String command, String text) {
    /** A row of help, with the deeper lines that continue it. */
    private static final Pattern OPTION =
            Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)(=\\S+)?(.*(?:\\n {8,}.*)*)");

    private static final Pattern DEFAULT = Pattern.compile("\\(default: ([\\d.]+)\\)");
    private static final Pattern ARGUMENT = Pattern.compile("(?m)^ {6}(\\[?)[A-Z_]+(\\.\\.\\.)?");
    private static final Pattern REQUIRED_OPTION = Pattern.compile("\\s(-[\\w-]+)");
    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^ {2}([a-z][\\w-]*(?:, [\\w-]+)*)");

    /** One name of each. */
    List<String> subcommands() {
        return find(SUBCOMMAND, text).map(row -> row.group(1).split(", ")[0]).toList();
    }

    void addTo(Contract contract) {
        contract.offer(command);
        find(SUBCOMMAND, text)
                .flatMap(row -> Stream.of(row.group(1).split(", ")))
                .forEach(name -> contract.promise(command, "command " + name));
        find(OPTION, text).forEach(option -> addOption(option, contract));
        String synopsis = text.split("\\n(?! )", 2)[0];
        find(REQUIRED_OPTION, synopsis).forEach(option -> contract.demand(command, option.group(1)));

        List<MatchResult> arguments = find(ARGUMENT, text).toList();
        for (int i = 0; i < arguments.size(); i++) {
            String name = "argument " + (i + 1);
            contract.promise(command, name);
            if (arguments.get(i).group(2) != null) {
                contract.promise(command, name + " may be repeated");
            }
            if (arguments.get(i).group(1).isEmpty()) {
                contract.demand(command, name);
            }
        }
    }

    private void addOption(MatchResult option, Contract contract) {
        String[] names = option.group(1).split(", ");
        for (String name : names) {
            contract.promise(command, option.group(2) == null ? name : name + " VALUE");
        }
        find(DEFAULT, option.group(3).replaceAll("\\s+", " "))
                .forEach(
                        value -> contract.promise(command, names[names.length - 1] + " defaults to " + value.group(1)));
    }

    private static Stream<MatchResult> find(Pattern pattern, String text) {
        return pattern.matcher(text).results();
    }
}
