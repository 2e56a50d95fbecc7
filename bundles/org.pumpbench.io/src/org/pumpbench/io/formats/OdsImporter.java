package org.pumpbench.io.formats;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;

/**
 * The sheets of an OpenDocument spreadsheet. It is read as a stream, since the libraries build the whole document, with
 * each of the million empty rows that a sheet may repeat.
 */
public final class OdsImporter implements Importer {
    private static final String SPACE = "urn:oasis:names:tc:opendocument:xmlns:";
    private static final String TABLE = SPACE + "table:1.0";
    private static final String OFFICE = SPACE + "office:1.0";
    private static final String STYLE = SPACE + "style:1.0";
    private static final int MOST_COLUMNS = 16_384;

    /** Whether a zip is one. */
    public static boolean isOne(byte[] bytes) {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            return zip.getEntry("content.xml") != null;
        } catch (IOException damaged) {
            return false;
        }
    }

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
            SheetCollector sheets = SheetCollector.ofZip(file);
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            // From Java 24 on, these count every &amp; too. Without a DTD, no entity can grow.
            factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            read(factory.createXMLStreamReader(zip.getInputStream(zip.getEntry("content.xml"))), sheets);
            return sheets.sheets();
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            throw file.problem(
                    0,
                    "the file is damaged, protected by a password, or no ods spreadsheet; save it again as ods or CSV");
        }
    }

    private static void read(XMLStreamReader xml, SheetCollector sheets) throws XMLStreamException, AnalysisException {
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        String name = "";
        int line = 1;
        while (xml.hasNext()) {
            xml.next();
            if (xml.isEndElement() && "table".equals(xml.getLocalName())) {
                sheets.endSheet(name, hiddenStyles.contains(style));
            } else if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "style" -> style = attribute(xml, STYLE, "name");
                    case "table-properties" ->
                        hiddenStyles.addAll(
                                "false".equals(attribute(xml, TABLE, "display")) ? Set.of(style) : Set.of());
                    case "table" -> {
                        name = attribute(xml, TABLE, "name");
                        style = attribute(xml, TABLE, "style-name");
                        line = 1;
                    }
                    case "table-row" -> {
                        int times = times(xml, "number-rows-repeated");
                        sheets.add(line, row(xml, line, sheets), times);
                        line += times;
                    }
                    default -> {}
                }
            }
        }
    }

    /** Without the empty cells at its end. */
    private static List<Object> row(XMLStreamReader xml, int line, SheetCollector sheets) throws XMLStreamException {
        List<Object> cells = new ArrayList<>();
        long column = 0;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            int times = times(xml, "number-columns-repeated");
            if (!attribute(xml, TABLE, "formula").isEmpty()
                    && attribute(xml, OFFICE, "value-type").isEmpty()) {
                sheets.uncalculated(line, (int) Math.min(column, MOST_COLUMNS));
            }
            Object content = content(xml);
            if (!"".equals(content)) {
                if (column + times > MOST_COLUMNS) {
                    throw new XMLStreamException("No spreadsheet has so many columns");
                }
                cells.addAll(Collections.nCopies((int) column - cells.size(), ""));
                cells.addAll(Collections.nCopies(times, content));
            }
            column += times;
        }
        return cells;
    }

    /** A cell's value counts, and not the text that it shows. */
    private static Object content(XMLStreamReader xml) throws XMLStreamException {
        Object value = switch (attribute(xml, OFFICE, "value-type")) {
            case "float", "currency" -> Double.valueOf(attribute(xml, OFFICE, "value"));
            case "percentage" -> SheetCollector.percentage(Double.parseDouble(attribute(xml, OFFICE, "value")));
            case "date" -> attribute(xml, OFFICE, "date-value");
            case "time" ->
                SheetCollector.clock(Duration.parse(attribute(xml, OFFICE, "time-value"))
                        .plusMillis(500)
                        .toSeconds());
            default -> "";
        };
        StringBuilder text = new StringBuilder();
        int depth = 1;
        int inComment = Integer.MAX_VALUE;
        while (depth > 0) {
            xml.next();
            if (xml.isStartElement()) {
                inComment = "annotation".equals(xml.getLocalName()) ? depth : inComment;
                text.append(Set.of("p", "s", "tab", "line-break").contains(xml.getLocalName()) ? " " : "");
                depth++;
            } else if (xml.isEndElement()) {
                depth--;
                inComment = depth <= inComment ? Integer.MAX_VALUE : inComment;
            } else if (xml.isCharacters() && depth <= inComment) {
                text.append(xml.getText());
            }
        }
        return "".equals(value) ? text.toString().replace('\u00a0', ' ').strip() : value;
    }

    private static int times(XMLStreamReader xml, String name) {
        return attribute(xml, TABLE, name).isEmpty() ? 1 : Math.max(1, Integer.parseInt(attribute(xml, TABLE, name)));
    }

    private static String attribute(XMLStreamReader xml, String space, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(space, name), "");
    }
}
