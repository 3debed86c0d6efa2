package dbmatrix.frameworks;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.w3c.dom.Element;

/** The session factory of a {@code hibernate.cfg.xml}, whose values win over system properties. */
final class HibernateCfgXml extends Unit {
    private final XmlResource file;
    private final Element factory;

    /** That of {@code hibernate.cfg.xml}, then those of the other {@code *.cfg.xml} at the root of the classpath. */
    static List<Unit> findAll(TestJvm jvm) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        names.add("hibernate.cfg.xml");
        for (File entry : jvm.classpath.ownEntries()) {
            String[] beside = entry.list((directory, name) -> name.endsWith(".cfg.xml"));
            if (beside != null) {
                Arrays.stream(beside).sorted().forEach(names::add);
            }
        }
        List<Unit> units = new ArrayList<>();
        for (String name : names) {
            File entry = jvm.classpath.firstWith(name);
            XmlResource file = entry == null || jvm.profileHasResource(name) ? null : XmlResource.read(entry, name, jvm);
            if (file != null) {
                XmlResource.children(file.root(), "session-factory")
                        .forEach(factory -> units.add(new HibernateCfgXml(name, file, factory)));
            }
        }
        return units;
    }

    private HibernateCfgXml(String name, XmlResource file, Element factory) {
        super(name);
        this.file = file;
        this.factory = factory;
        for (Element property : XmlResource.children(factory, "property")) {
            properties.put(keyOf(property), property.getTextContent().trim());
        }
        hasDataSource = properties.containsKey("hibernate.connection.datasource");
    }

    /** Here "hibernate." may be left out. */
    private static String keyOf(Element property) {
        String name = property.getAttribute("name");
        return name.matches("(hibernate|jakarta|javax)\\..*") ? name : "hibernate." + name;
    }

    @Override
    void save(Map<String, String> changed, TestJvm jvm) {
        for (Element property : XmlResource.children(factory, "property")) {
            if (!properties.get(keyOf(property)).equals(changed.get(keyOf(property)))) {
                factory.removeChild(property);
            }
        }
        changed.forEach((key, value) -> {
            if (!value.equals(properties.get(key))) {
                Element property = file.create(factory, "property");
                property.setAttribute("name", key);
                property.setTextContent(value);
                factory.insertBefore(property, factory.getFirstChild());
            }
        });
        jvm.resources.put(name, file.toBytes());
    }
}
