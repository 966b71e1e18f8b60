package org.foragewatch.formats.geo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Document;

/** A shapefile's dBASE table, which has a record of fixed width for each shape. */
final class AttributeTable {

    private static final int DESCRIPTOR_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int END_OF_FIELDS = 0x0D;

    private final ByteBuffer file;
    private final int headerLength;
    private final int recordLength;
    private final List<Field> fields = new ArrayList<>();

    private record Field(String name, int offset, int width, boolean numeric) {}

    AttributeTable(Document document) {
        file = document.bytes().order(ByteOrder.LITTLE_ENDIAN);
        headerLength = Short.toUnsignedInt(file.getShort(8));
        recordLength = Short.toUnsignedInt(file.getShort(10));
        int offset = 1;
        for (int at = DESCRIPTOR_BYTES; at < headerLength && file.get(at) != END_OF_FIELDS; at += DESCRIPTOR_BYTES) {
            int width = Byte.toUnsignedInt(file.get(at + 16));
            byte type = file.get(at + NAME_BYTES);
            fields.add(new Field(text(at, NAME_BYTES), offset, width, type == 'N' || type == 'F'));
            offset += width;
        }
    }

    boolean isDeleted(int index) {
        return file.get(start(index)) == '*';
    }

    Map<String, String> row(int index) {
        Map<String, String> row = new LinkedHashMap<>();
        for (Field field : fields) {
            String text = text(start(index) + field.offset(), field.width());
            row.put(field.name(), field.numeric() ? text.replaceFirst("\\.0*$", "") : text);
        }
        return row;
    }

    private int start(int index) {
        if (index >= file.getInt(4)) {
            throw new BadFileException("The .dbf file has fewer records than the .shp file has shapes");
        }
        return headerLength + index * recordLength;
    }

    private String text(int start, int width) {
        String text = StandardCharsets.UTF_8.decode(file.slice(start, width)).toString();
        if (text.indexOf('\uFFFD') >= 0) {
            text = Charset.forName("windows-1252")
                    .decode(file.slice(start, width))
                    .toString();
        }
        return Cells.clean(text.split("\0", 2)[0]);
    }
}
