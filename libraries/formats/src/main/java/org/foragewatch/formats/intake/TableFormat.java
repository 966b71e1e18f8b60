package org.foragewatch.formats.intake;

import java.util.List;
import java.util.function.BiConsumer;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;

/** A format that is known by its header, in delimited text, a workbook or JSON alike. */
public non-sealed interface TableFormat extends Format {

    /** The columns that it cannot do without; each is one name, or several joined by {@code |}. */
    List<String> required(Options options);

    /** A line as this format would take it for a header, such as with its row names for years. */
    default Header interpret(Header header, Options options) {
        return header;
    }

    /** A last say on a header that has the required columns. */
    default boolean accepts(Header header, Options options) {
        return true;
    }

    void read(Table table, Intake intake);

    /** A format that is known by its required columns alone. */
    static TableFormat of(String name, List<String> required, BiConsumer<Table, Intake> reader) {
        return new TableFormat() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public List<String> required(Options options) {
                return required;
            }

            @Override
            public void read(Table table, Intake intake) {
                reader.accept(table, intake);
            }
        };
    }
}
