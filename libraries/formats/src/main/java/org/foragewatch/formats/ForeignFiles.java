package org.foragewatch.formats;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Document;

/** Files that scientists hold and ForageWatch does not read, each with the way out. */
final class ForeignFiles {

    private static final String AS_CSV = "export the table as CSV";
    private static final String FROM_R = "save the table from R with write.csv";
    private static final String NUMBER_LINE = "\\d+[ \\t,]*\\R\\s*";
    private static final String YEARS_LINE = "[12]\\d{3}[ \\t,]+[12]\\d{3}[ \\t,]*\\R";

    private record Kind(Pattern opening, String refusal) {
        Kind(String opening, String what, String wayOut) {
            this(Pattern.compile(opening), "This is " + what + ", which is not read: " + wayOut);
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("RD[XAB][23]\n|[XB]\n[\\x00\\x02\\x03]|A\n[23]\n\\d{6}\n", "an R data file", FROM_R),
            new Kind("BZh\\d1AY|\\xFD7zXZ", "a bzip2 or xz file", "unpack it; if it is an R data file, " + FROM_R),
            new Kind("7z\\xBC\\xAF|Rar!", "a 7-Zip or RAR archive", "unpack it, or pack it as zip"),
            new Kind(
                    "(?is).*(?:#\\s*ASAP VERSION|Age Structured Assessment Program)",
                    "an ASAP file",
                    "upload a table of the model's estimates, with a column for the year and one for each metric"),
            new Kind(
                    "(?:#.*\\R|\\s)*+(?:\\w+ ?<- ?)?structure\\(",
                    "an R object written as code, such as an .rdat file",
                    "read it with dget, and " + FROM_R),
            new Kind(
                    ".*\\R\\s*(?:\\d+[ \\t,]+" + NUMBER_LINE + YEARS_LINE + "|1\\d\\d[ \\t,]*\\R.*\\R\\s*" + YEARS_LINE
                            + ")",
                    "a Lowestoft (VPA) input file",
                    "read it in R with FLCore's readFLStock or stockassessment's read.ices, and save the table with write.csv"),
            new Kind(
                    "# Number of parameters|\\s*The logarithm of the determinant|\\s*index\\s+name\\s+value\\s+std",
                    "a file of AD Model Builder's parameters",
                    "upload the model's report or a table of its estimates"),
            new Kind("PAR1|ARROW1|FEA1", "a Parquet or Feather file", AS_CSV),
            new Kind("SQLite format|(?s).{4}Standard (?:Jet|ACE) DB", "a database, such as an Ecopath model", AS_CSV),
            new Kind("MATLAB \\d", "a MATLAB file", AS_CSV),
            new Kind("%PDF-", "a PDF", "copy its table into a spreadsheet"),
            new Kind(
                    "(?i)\\s*<(?:!doctype html|html)",
                    "a web page",
                    "download the file that it links to, or " + AS_CSV),
            new Kind("\\s*<\\?xml", "XML other than an ICES assessment", AS_CSV));

    private ForeignFiles() {}

    /** The refusal of a file that no format recognised, if its opening shows what it is. */
    static Optional<BadFileException> refusal(Document document) {
        String opening = document.opening().replaceFirst("^\\xEF\\xBB\\xBF", "");
        return KINDS.stream()
                .filter(kind -> kind.opening().matcher(opening).lookingAt())
                .findFirst()
                .map(kind -> new BadFileException(kind.refusal()));
    }
}
