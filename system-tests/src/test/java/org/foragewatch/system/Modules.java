package org.foragewatch.system;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Finds the build's modules by their Maven coordinates, whichever folders they are in. */
public final class Modules {
    private static final String GROUP = "org.foragewatch";

    private Modules() {}

    /** The compiled classes of {@code org.foragewatch:ARTIFACT}. */
    public static JavaClasses classesOf(String artifact) {
        Path folder = withDescendants(RunningSystem.CHECKOUT)
                .filter(module -> coordinatesOf(module).equals(GROUP + ":" + artifact))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The build has no module " + GROUP + ":" + artifact));
        return new ClassFileImporter().importPath(folder.resolve("target/classes"));
    }

    private static Stream<Path> withDescendants(Path module) {
        return Stream.concat(
                Stream.of(module),
                inPom(module, "/project/modules/module").map(module::resolve).flatMap(Modules::withDescendants));
    }

    private static String coordinatesOf(Path module) {
        Optional<String> group = Stream.concat(
                        inPom(module, "/project/groupId"), inPom(module, "/project/parent/groupId"))
                .findFirst();
        return group.orElseThrow() + ":"
                + inPom(module, "/project/artifactId").findFirst().orElseThrow();
    }

    private static Stream<String> inPom(Path module, String xpath) {
        try {
            var pom = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(module.resolve("pom.xml").toFile());
            var nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(xpath, pom, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent());
        } catch (IOException | ParserConfigurationException | SAXException | XPathExpressionException e) {
            throw new IllegalStateException("Cannot read the pom of " + module, e);
        }
    }
}
