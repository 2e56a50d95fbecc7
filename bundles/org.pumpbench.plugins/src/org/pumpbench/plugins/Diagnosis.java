package org.pumpbench.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds out what Eclipse passes over in silence: why a bundle contributes nothing. */
final class Diagnosis {
    private static final String UNRESOLVED = "Unresolved requirement:";

    private Diagnosis() {}

    /** The cause, or empty text. It also starts a bundle that asks to be started when it is first used. */
    static String of(Bundle bundle) {
        try {
            if (bundle.getState() == Bundle.INSTALLED
                    || bundle.getHeaders().get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            }
        } catch (BundleException failure) {
            String message = String.valueOf(failure.getMessage());
            return message.lines()
                    .filter(line -> line.contains(UNRESOLVED))
                    .reduce((outer, inner) -> inner)
                    .map(line -> "nothing meets its "
                            + line.substring(line.indexOf(UNRESOLVED) + UNRESOLVED.length())
                                    .strip())
                    .orElse(message.replaceAll("\\s+", " "));
        }
        URL declarations = bundle.getEntry("plugin.xml");
        if (declarations == null) {
            return "";
        }
        if (!bundle.getHeaders()
                .get(Constants.BUNDLE_SYMBOLICNAME)
                .replaceAll("[\\s\"]", "")
                .contains("singleton:=true")) {
            return "its Bundle-SymbolicName needs ;singleton:=true for its plugin.xml to be read";
        }
        IExtensionRegistry registry = Platform.getExtensionRegistry();
        IExtension[] extensions = registry.getExtensions(ContributorFactoryOSGi.createContributor(bundle));
        return Stream.of(extensions)
                .map(IExtension::getExtensionPointUniqueIdentifier)
                .filter(point -> registry.getExtensionPoint(point) == null)
                .findFirst()
                .map(point -> "there is no extension point " + point)
                .orElseGet(() -> extensions.length == 0 ? fault(declarations) : "");
    }

    /** What is wrong with the XML of a plugin.xml, or empty text. */
    static String fault(URL declarations) {
        try (InputStream stream = declarations.openStream()) {
            SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parsers.newSAXParser().parse(stream, new DefaultHandler());
            return "";
        } catch (SAXParseException fault) {
            return "plugin.xml, line " + fault.getLineNumber() + ": "
                    + String.valueOf(fault.getMessage()).replaceFirst("\\.$", "");
        } catch (IOException | SAXException | ParserConfigurationException failure) {
            return "plugin.xml cannot be read: " + failure.getMessage();
        }
    }
}
