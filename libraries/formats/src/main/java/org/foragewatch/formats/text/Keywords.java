package org.foragewatch.formats.text;

import java.util.regex.Pattern;

/** Words to look for in an agency's free text, in any case. */
public final class Keywords {

    private final Pattern pattern;

    public Keywords(String regex) {
        pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    public boolean in(String text) {
        return pattern.matcher(text).find();
    }
}
