package org.foragewatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that counts as a workbook. */
final class Workbooks {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
    private static final String ROLES = SCHEMAS + "officeDocument/2006/relationships";

    private Workbooks() {}

    /** One sheet of up to 26 columns of text, which must need no escaping. */
    static byte[] of(List<List<String>> rows) throws IOException {
        StringBuilder sheet = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
        for (int row = 0; row < rows.size(); row++) {
            sheet.append("<row r='%d'>".formatted(row + 1));
            for (int column = 0; column < rows.get(row).size(); column++) {
                sheet.append("<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>"
                        .formatted('A' + column, row + 1, rows.get(row).get(column)));
            }
            sheet.append("</row>");
        }
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types xmlns='" + SCHEMAS + "package/2006/content-types'><Override PartName='/xl/workbook.xml'"
                        + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "_rels/.rels",
                relation("officeDocument", "xl/workbook.xml"),
                "xl/workbook.xml",
                "<workbook xmlns='%s' xmlns:r='%s'><sheets><sheet name='Data' sheetId='1' r:id='one'/></sheets></workbook>"
                        .formatted(MAIN, ROLES),
                "xl/_rels/workbook.xml.rels",
                relation("worksheet", "sheet.xml"),
                "xl/sheet.xml",
                sheet + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String relation(String role, String target) {
        return "<Relationships xmlns='%spackage/2006/relationships'><Relationship Id='one' Type='%s/%s' Target='%s'/></Relationships>"
                .formatted(SCHEMAS, ROLES, role, target);
    }
}
