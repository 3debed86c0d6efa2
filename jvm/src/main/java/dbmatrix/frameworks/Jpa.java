package dbmatrix.frameworks;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;

/** JPA with any provider: the default unit of {@code persistence.xml}, whose values win over system properties. */
final class Jpa extends Unit {
    private static final String FILE = "META-INF/persistence.xml";

    private final File entry;
    private final XmlResource file;
    private final Element element;

    static void configure(TestJvm jvm) throws IOException {
        if (jvm.profileHasResource(FILE)) {
            return;
        }
        List<Unit> units = new ArrayList<>();
        for (File entry : jvm.classpath.ownEntriesWith(FILE)) {
            XmlResource file = XmlResource.read(entry, FILE, jvm);
            if (file != null) {
                XmlResource.children(file.root(), "persistence-unit").forEach(unit -> units.add(new Jpa(entry, file, unit)));
            }
        }
        Unit.redirectDefault(units, "persistence unit", jvm);
    }

    private Jpa(File entry, XmlResource file, Element element) {
        super(element.getAttribute("name"));
        this.entry = entry;
        this.file = file;
        this.element = element;
        for (Element list : XmlResource.children(element, "properties")) {
            for (Element property : XmlResource.children(list, "property")) {
                properties.put(property.getAttribute("name"), property.getAttribute("value"));
            }
        }
        hasDataSource = !XmlResource.children(element, "jta-data-source").isEmpty()
                || !XmlResource.children(element, "non-jta-data-source").isEmpty();
    }

    @Override
    void save(Map<String, String> changed, TestJvm jvm) {
        // Other providers than Hibernate know only the standard's own keys.
        boolean isJakarta = jvm.classpath.hasClass("jakarta.persistence.Persistence");
        for (ConnectionPart part : ConnectionPart.values()) {
            if (part.in(changed) != null) {
                changed.put(isJakarta ? part.jakartaKey : part.javaxKey, part.in(changed));
            }
        }
        Element list = file.create(element, "properties");
        changed.forEach((key, value) -> {
            Element property = file.create(element, "property");
            property.setAttribute("name", key);
            property.setAttribute("value", value);
            list.appendChild(property);
        });
        List<Element> oldLists = XmlResource.children(element, "properties");
        element.insertBefore(list, oldLists.isEmpty() ? null : oldLists.get(0));
        oldLists.forEach(element::removeChild);
        // A copy ahead on the classpath would define each unit twice, and move the root in which entities are sought.
        jvm.change(entry, FILE, file.toBytes());
    }
}
