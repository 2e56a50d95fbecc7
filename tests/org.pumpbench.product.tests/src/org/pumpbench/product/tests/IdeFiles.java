package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;

/** The files by which the Eclipse IDE knows a plug-in project. */
final class IdeFiles {
    private IdeFiles() {}

    static void check(Path project) throws Exception {
        assertEquals(
                List.of(project.getFileName().toString()),
                values(project.resolve(".project"), "/projectDescription/name"));
        assertTrue(values(project.resolve(".project"), "//nature")
                .containsAll(List.of("org.eclipse.pde.PluginNature", "org.eclipse.jdt.core.javanature")));
        List<String> sources = values(project.resolve(".classpath"), "//classpathentry[@kind='src']/@path");
        assertEquals(
                Stream.of("src", "src-gen", "src_test")
                        .filter(name -> Files.isDirectory(project.resolve(name)))
                        .toList(),
                sources.stream().sorted().toList());
        assertTrue(values(project.resolve(".classpath"), "//@path").contains("org.eclipse.pde.core.requiredPlugins"));
    }

    static List<String> values(Path xml, String path) throws Exception {
        NodeList found = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(xml.toFile()),
                        XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> found.item(index).getTextContent())
                .toList();
    }
}
