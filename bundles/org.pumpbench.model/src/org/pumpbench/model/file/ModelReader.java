package org.pumpbench.model.file;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Models;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CaseInput;
import org.pumpbench.model.pump.Impeller;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.units.Measure;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Builds a model from XML by the .ecore's own description, and stops at the first thing that it does not know. */
@NonNullByDefault({})
final class ModelReader extends DefaultHandler2 {
    private final Model model = PumpFactory.eINSTANCE.createModel();
    private final Deque<EObject> open = new ArrayDeque<>();
    private final Map<String, Integer> inputLines = new HashMap<>();
    private Locator locator;

    private ModelReader() {}

    static @NonNull Model read(@NonNull String name, byte[] bytes) throws FileProblem {
        Limit.MODEL_MEGABYTES.checkBytes(name, bytes.length);
        ModelReader reader = new ModelReader();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", reader);
            parser.parse(ModelText.source(bytes), reader);
            References.repair(reader.model);
            if (reader.model.getFormatVersion() == 1) {
                Format1.migrate(reader.model);
            }
            if (reader.model.getFormatVersion() == 2) {
                Format2.migrate(reader.model);
            }
            // Format 4 only adds to format 3.
            reader.model.setFormatVersion(PumpFile.FORMAT_VERSION);
            return reader.model;
        } catch (Refusal refusal) {
            ModelText.diagnose(name, bytes);
            throw new FileProblem(name, refusal.getLineNumber(), refusal.getMessage());
        } catch (SAXException | IOException damage) {
            ModelText.diagnose(name, bytes);
            int line = damage instanceof SAXParseException located ? located.getLineNumber() : 0;
            throw new FileProblem(
                    name, line, "the file is damaged or is not a PumpBench model: " + damage.getMessage());
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
        locator = newLocator;
    }

    /** Called before any of the DTD is read, so no entity, URL or other file is ever loaded. */
    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw new Refusal("a model may not have a DOCTYPE", locator);
    }

    @Override
    public void startElement(String uri, String localName, String element, Attributes attributes) throws SAXException {
        EObject part = open.isEmpty() ? root(element, attributes) : child(open.peek(), element);
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getQName(i);
            EObject holder = part instanceof Impeller impeller && model.getFormatVersion() == 1
                    ? Format1.holder(impeller, name)
                    : part;
            if (!(holder.eClass().getEStructuralFeature(name) instanceof EAttribute attribute)) {
                throw new Refusal("<" + element + "> has the unknown attribute \"" + name + "\"", locator);
            }
            try {
                holder.eSet(attribute, value(holder, attribute, attributes.getValue(i)));
            } catch (IllegalArgumentException bad) {
                throw new Refusal(name + " of <" + element + ">: " + bad.getMessage(), locator);
            }
        }
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            if (attribute.isRequired() && !part.eIsSet(attribute)) {
                throw new Refusal("<" + element + "> lacks the attribute \"" + attribute.getName() + "\"", locator);
            }
        }
        if (part instanceof CaseInput input) {
            Integer earlier = inputLines.put(input.getKey(), locator.getLineNumber());
            if (earlier != null) {
                throw new Refusal(
                        "the case has the input \"" + input.getKey() + "\" twice, at line " + earlier + " and at line "
                                + locator.getLineNumber() + ", as after a merge; delete one of them",
                        locator);
            }
        } else if (part instanceof AnalysisCase) {
            inputLines.clear();
        }
        open.push(part);
    }

    @Override
    public void endElement(String uri, String localName, String element) {
        open.pop();
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        if (!new String(text, start, length).isBlank()) {
            throw new Refusal("text stands outside an attribute", locator);
        }
    }

    private EObject root(String element, Attributes attributes) throws SAXException {
        if (!PumpFile.ROOT.equals(element)) {
            throw new Refusal("this is not a PumpBench model: it starts with <" + element + ">", locator);
        }
        String version = attributes.getValue("formatVersion");
        if (version == null || !version.matches("[1-9]\\d{0,8}")) {
            throw new Refusal("the formatVersion is missing or is not a version", locator);
        }
        if (Integer.parseInt(version) > PumpFile.FORMAT_VERSION) {
            throw new Refusal(
                    "the file has format version " + version + ", but this PumpBench reads up to "
                            + PumpFile.FORMAT_VERSION + "; open it with a newer release",
                    locator);
        }
        return model;
    }

    private EObject child(EObject parent, @NonNull String element) throws SAXException {
        EReference reference = Fields.containment(parent.eClass(), element)
                .orElseThrow(() -> new Refusal("the element <" + element + "> does not belong here", locator));
        if (!reference.isMany() && parent.eIsSet(reference)) {
            throw new Refusal("<" + element + "> may stand here only once", locator);
        }
        return Models.addChild(parent, reference);
    }

    private static Object value(@NonNull EObject part, @NonNull EAttribute attribute, @NonNull String text) {
        Optional<Measure> measure = Fields.measure(part, attribute);
        return measure.isPresent() ? StoredNumbers.read(measure.get(), text) : Fields.parsePlain(attribute, text);
    }

    /** Well-formed XML that is no valid model. */
    private static final class Refusal extends SAXParseException {
        Refusal(String reason, Locator place) {
            super(reason, place);
        }
    }
}
