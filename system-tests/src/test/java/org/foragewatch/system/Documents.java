package org.foragewatch.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What the documents tell a reader to run. */
final class Documents {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w*\\n(.*?)^```");

    private Documents() {}

    /** The first block of code that holds a text. */
    static String block(Path page, String text) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .filter(code -> code.contains(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError(page + " has no block of code with " + text));
    }

    /** The commands of the README's first block that starts the system, but for those that need the internet. */
    static List<String> example(Path root) throws IOException {
        return block(root.resolve("README.md"), "./foragewatch up")
                .lines()
                .filter(line -> line.startsWith("./foragewatch ")
                        && !line.matches("\\S+ (fetch |follow |import .*https?://|\\S+ free-2021).*"))
                .toList();
    }
}
