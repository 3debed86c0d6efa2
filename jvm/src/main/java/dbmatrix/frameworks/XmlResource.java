package dbmatrix.frameworks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSOutput;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML file on the test classpath. Its DOCTYPE and entity references are kept, and never loaded. */
final class XmlResource {
    private final Document document;

    private XmlResource(Document document) {
        this.document = document;
    }

    /** Null, with a warning, if it is not well-formed: the framework that reads it will say more. */
    static XmlResource read(File entry, String name, TestJvm jvm) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setNamespaceAware(true);
            factory.setExpandEntityReferences(false);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            builder.setErrorHandler(new DefaultHandler());
            return new XmlResource(builder.parse(new ByteArrayInputStream(jvm.classpath.read(entry, name))));
        } catch (SAXException | ParserConfigurationException fault) {
            jvm.warnings.add(name + " in " + entry + " is not well-formed, and is not changed: " + fault.getMessage());
            return null;
        }
    }

    Element root() {
        return document.getDocumentElement();
    }

    static List<Element> children(Element parent, String name) {
        List<Element> found = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element && name.equals(child.getLocalName())) {
                found.add((Element) child);
            }
        }
        return found;
    }

    /** A new element in the namespace of {@code parent}, not yet added to it. */
    Element create(Element parent, String name) {
        String prefix = parent.getPrefix() == null ? "" : parent.getPrefix() + ":";
        return document.createElementNS(parent.getNamespaceURI(), prefix + name);
    }

    byte[] toBytes() {
        DOMImplementationLS writer = (DOMImplementationLS) document.getImplementation().getFeature("LS", "3.0");
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        LSOutput output = writer.createLSOutput();
        output.setEncoding("UTF-8");
        output.setByteStream(content);
        writer.createLSSerializer().write(document, output);
        return content.toByteArray();
    }
}
