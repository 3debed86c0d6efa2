package dbmatrix.frameworks;

import dbmatrix.PropertyFiles;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** Hibernate by itself, and any test that reads its keys: system properties, and {@code hibernate.properties}. */
final class Hibernate {
    static final String DIALECT = "hibernate.dialect";
    private static final String FILE = "hibernate.properties";

    private Hibernate() {}

    static void configure(TestJvm jvm) throws IOException {
        if (jvm.buildOverrides(ConnectionPart.URL.hibernateKey)) {
            return;
        }
        Unit.redirectDefault(HibernateCfgXml.findAll(jvm), "the session factory of", jvm);

        // Every session factory in the JVM reads both places. Given a user there, Hibernate asks a pool for a
        // connection as that user, which pools refuse; and another database would get half of our connection.
        boolean isShared = isPresent(jvm) && (jvm.hasManagedDataSource || jvm.hasOtherDatabase);
        if (!isShared) {
            jvm.systemProperties.putAll(jvm.profile.properties());
        }
        File entry = jvm.classpath.firstWith(FILE);
        // Quarkus refuses to start beside this file, so under a framework none is added.
        if (entry == null && isPresent(jvm) && jvm.hasManagedDataSource) {
            return;
        }
        Map<String, String> file = entry == null ? new TreeMap<>() : PropertyFiles.parse(jvm.classpath.read(entry, FILE));
        if (!isShared || ConnectionPart.URL.in(file) != null) {
            String url = ConnectionPart.urlInPlaceOf(ConnectionPart.URL.in(file), jvm.profile);
            ConnectionPart.replaceIn(file, jvm.profile);
            file.putAll(jvm.profile.properties());
            for (String key : ConnectionPart.URL.keys()) {
                file.replace(key, url);
                jvm.systemProperties.replace(key, url);
            }
        }
        if (isShared) {
            ConnectionPart.leaveUrlToWorker(file, jvm.profile);
        }
        if (jvm.profile.isForeignDialect(file.get(DIALECT))) {
            file.remove(DIALECT);
        }
        file.putAll(ConnectionPart.without(jvm.profile.properties()));
        // Hibernate finds the dialect by itself, but its own test kit must be told.
        if (!isShared && jvm.classpath.hasClass("org.hibernate.testing.orm.junit.DialectContext")) {
            file.computeIfAbsent(DIALECT, key -> dialectOfEngine(jvm));
        }
        jvm.resources.put(FILE, PropertyFiles.format(file));
    }

    static boolean isPresent(TestJvm jvm) {
        return jvm.classpath.hasClass("org.hibernate.SessionFactory");
    }

    /** The engine's dialect if the classpath has it, or null. Before Hibernate 6 these names mean ancient servers. */
    static String dialectOfEngine(TestJvm jvm) {
        if (!jvm.classpath.hasClass("org.hibernate.dialect.DatabaseVersion")) {
            return null;
        }
        for (String place : new String[] {"org.hibernate.dialect.", "org.hibernate.community.dialect."}) {
            String name = place + jvm.profile.fact("hibernateDialect") + "Dialect";
            if (jvm.classpath.hasClass(name)) {
                return name;
            }
        }
        return null;
    }
}
