package org.pumpbench.model.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.model.Fields;
import org.pumpbench.model.pump.HolesInCurves;
import org.pumpbench.model.pump.Identified;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.model.pump.ViscousRule;

/** The .pump format: XML with one element to a line and a unit on every number. */
public final class PumpFile {
    /** The format that is written, and the newest that is read. */
    public static final int FORMAT_VERSION = 5;
    /** The ending of a file name, without the dot. */
    public static final String EXTENSION = "pump";

    static final String ROOT = "pumpbench";

    private PumpFile() {}

    /** An empty model in the current format. */
    public static Model newModel() {
        Model model = PumpFactory.eINSTANCE.createModel();
        model.setFormatVersion(FORMAT_VERSION);
        return model;
    }

    /** Whether a file is named like a model. */
    public static boolean isNamedSo(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** Reads a model, and brings it to the current format. Whatever is not understood is an error, and never a default. */
    public static Model read(Path file) throws FileProblem {
        Limit.MODEL_MEGABYTES.checkBytes(file.toString(), file.toFile().length());
        return ModelReader.read(file.toString(), FileGuard.current().read(file));
    }

    /** Reads a model from the bytes of the file of this name. */
    public static Model read(String name, byte[] bytes) throws FileProblem {
        return ModelReader.read(name, bytes);
    }

    /** Saves a model atomically, and keeps the version before it. */
    public static void write(Model model, Path file) throws FileProblem {
        new FileGuard().save(file, bytes(model), FileGuard.Replace.ANYTHING);
    }

    /** The file for a model. The same model always gives the same bytes. */
    public static byte[] bytes(Model model) {
        return bytes(model, new HashMap<>());
    }

    /**
     * The same, for a caller who saves a large model often.
     *
     * @param written the text of each machine that has not changed since the last call; it is filled up
     */
    public static byte[] bytes(Model model, Map<EObject, String> written) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        append(xml, ROOT, model, "", written);
        return xml.toString().getBytes(StandardCharsets.UTF_8);
    }

    /**
     * EMF's own serializer cannot give a point the unit of its curve, and the JDK's XMLStreamWriter leaves line breaks
     * in attributes unescaped, which loses them.
     */
    private static void append(
            StringBuilder xml, String element, EObject part, String indent, Map<EObject, String> written) {
        xml.append(indent).append('<').append(element);
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            Object value = part.eGet(attribute);
            if (value != null
                    && value != HolesInCurves.UNKNOWN
                    && value != ViscousRule.HI
                    && attribute != PumpPackage.Literals.IDENTIFIED__ID) {
                String text = Fields.measure(part, attribute)
                        .map(measure -> StoredNumbers.write(measure, (Double) value))
                        .orElseGet(() -> escape(value.toString()));
                xml.append(' ')
                        .append(attribute.getName())
                        .append("=\"")
                        .append(text)
                        .append('"');
            }
        }
        // The id stands last, since people read the others.
        if (part instanceof Identified identified && identified.getId() != null) {
            xml.append(" id=\"").append(escape(identified.getId())).append('"');
        }
        if (part.eContents().isEmpty()) {
            xml.append("/>\n");
            return;
        }
        xml.append(">\n");
        for (EObject child : part.eContents()) {
            int start = xml.length();
            if (written.containsKey(child)) {
                xml.append(written.get(child));
                continue;
            }
            append(xml, Fields.elementName(child.eContainingFeature()), child, indent + "  ", written);
            if (child instanceof Machine) {
                written.put(child, xml.substring(start));
            }
        }
        xml.append(indent).append("</").append(element).append(">\n");
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append("&#").append(letter).append(';');
                default -> {
                    boolean legal = letter >= ' '
                            && Character.getType(letter) != Character.SURROGATE
                            && letter != 0xFFFE
                            && letter != 0xFFFF;
                    escaped.appendCodePoint(legal ? letter : 0xFFFD);
                }
            }
        });
        return escaped.toString();
    }
}
