package org.epifold.cli.internal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Lists, from a checkout, the names by which plug-ins, installers and workspaces refer to Epifold. */
final class EclipseContract {
    private EclipseContract() {}

    static void list(Contract contract, Path checkout) throws IOException {
        for (Path folder : children(checkout.resolve("bundles"))) {
            if (Files.exists(folder.resolve("pom.xml"))) {
                bundle(contract, folder);
            }
        }
        for (Path folder : children(checkout.resolve("features"))) {
            Element feature = xml(folder.resolve("feature.xml"));
            String subject = "feature " + feature.getAttribute("id");
            contract.offer(subject, "exists");
            within(feature, "includes").forEach(part -> contract.offer(subject, "includes " + part.getAttribute("id")));
            within(feature, "plugin").forEach(part -> contract.offer(subject, "holds " + part.getAttribute("id")));
        }
        Element product = xml(checkout.resolve("releng/distribution/src/main/epifold.product"));
        contract.offer("product " + product.getAttribute("uid"), "exists");
    }

    /** Those that the manifests export to all.  */
    static Set<String> apiPackages(Path checkout) throws IOException {
        Properties instructions = new Properties();
        instructions.load(new StringReader(Files.readString(checkout.resolve("releng/config/bundle.bnd"))));
        return Set.of(instructions.getProperty("api").split("[;\\s]+"));
    }

    private static void bundle(Contract contract, Path folder) throws IOException {
        Element pom = xml(folder.resolve("pom.xml"));
        String name = within(pom, "artifactId").stream()
                .filter(id -> id.getParentNode() == pom)
                .findFirst()
                .orElseThrow()
                .getTextContent();
        contract.offer("bundle " + name, "exists");
        Path sources = folder.resolve("src/main/java");
        try (Stream<Path> files = Files.walk(sources)) {
            files.filter(file -> file.endsWith("package-info.java"))
                    .map(file -> sources.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
                    .filter(apiPackages(folder.getParent().getParent())::contains)
                    .forEach(exported -> contract.offer("bundle " + name, "exports " + exported));
        }
        Path resources = folder.resolve("src/main/resources");
        for (Path service : children(resources.resolve("META-INF/services"))) {
            if (!service.getFileName().toString().contains("internal")) {
                contract.offer("service " + service.getFileName(), "exists");
            }
        }
        if (Files.exists(resources.resolve("plugin.xml"))) {
            Element plugin = xml(resources.resolve("plugin.xml"));
            for (Element point : within(plugin, "extension-point")) {
                String subject = "extension point " + name + "." + point.getAttribute("id");
                schema(contract, subject, xml(resources.resolve(point.getAttribute("schema"))));
            }
            within(plugin, "extension").forEach(extension -> extension(contract, name, extension));
        }
    }

    private static void schema(Contract contract, String point, Element schema) {
        for (Element element : within(schema, "element")) {
            if (element.hasAttribute("ref")) {
                contract.offer(point, "takes <" + element.getAttribute("ref") + ">");
            }
            for (Element attribute : within(element, "attribute")) {
                String subject = point + " <" + element.getAttribute("name") + ">";
                String name = attribute.getAttribute("name");
                contract.offer(subject, attribute.getAttribute("type") + " " + name);
                within(attribute, "meta.attribute")
                        .forEach(
                                meta -> contract.offer(subject, name + " is based on " + meta.getAttribute("basedOn")));
                if (attribute.getAttribute("use").equals("required")) {
                    contract.demand(subject, name);
                }
            }
        }
    }

    private static void extension(Contract contract, String bundle, Element extension) {
        String subject = "extension of " + extension.getAttribute("point");
        if (extension.hasAttribute("id")) {
            contract.offer(subject, bundle + "." + extension.getAttribute("id"));
        }
        for (Element element : within(extension, "*")) {
            for (String key : List.of("id", "type")) {
                if (element.hasAttribute(key)) {
                    contract.offer(subject, element.getTagName() + " " + element.getAttribute(key));
                }
            }
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return children.toList();
        }
    }

    private static Element xml(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(file + " is not XML.", e);
        }
    }

    private static List<Element> within(Element element, String tag) {
        NodeList nodes = element.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
