package dbmatrix.frameworks;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Micronaut's JDBC data source, through system properties, which win over its files. */
final class Micronaut {
    private Micronaut() {}

    static void configure(TestJvm jvm) throws IOException {
        if (!jvm.classpath.hasClass("io.micronaut.jdbc.BasicJdbcConfiguration")) {
            return;
        }
        jvm.hasManagedDataSource = true;
        ApplicationConfig config = new ApplicationConfig(jvm);
        Set<String> names = config.namesIn("datasources\\.([^.]+)\\..*");
        if (names.isEmpty()) {
            names.add("default");
        }
        List<String> chosen = DefaultName.DATA_SOURCE.choose(names, jvm.profile);
        for (String name : chosen) {
            if (jvm.buildOverrides("datasources." + name + ".url")) {
                return;
            }
            connect("datasources." + name + ".", config, jvm);
            configureHibernate("jpa." + name + ".properties.", config, jvm);
        }
        jvm.notes.add(DefaultName.DATA_SOURCE.describe("Micronaut's data source", chosen, names));
    }

    private static void connect(String prefix, ApplicationConfig config, TestJvm jvm) {
        jvm.offer(prefix + "url", ConnectionPart.urlInPlaceOf(config.get(prefix + "url"), jvm.profile));
        jvm.offer(prefix + "username", ConnectionPart.USERNAME.of(jvm.profile));
        jvm.offer(prefix + "password", ConnectionPart.PASSWORD.of(jvm.profile));
        jvm.offer(prefix + "driver-class-name", ConnectionPart.DRIVER.of(jvm.profile));
        if (config.get(prefix + "dialect") != null) {
            jvm.offer(prefix + "dialect", Objects.toString(jvm.profile.fact("micronautDialect"), "ANSI"));
        }
    }

    private static void configureHibernate(String prefix, ApplicationConfig config, TestJvm jvm) {
        if (!Hibernate.isPresent(jvm)) {
            return;
        }
        if (jvm.profile.isForeignDialect(config.get(prefix + Hibernate.DIALECT))) {
            // A property cannot be taken away, but Hibernate takes an empty dialect for none.
            jvm.offer(prefix + Hibernate.DIALECT, "");
        }
        ConnectionPart.without(jvm.profile.properties()).forEach((key, value) -> {
            if (key.startsWith("hibernate.")) {
                jvm.offer(prefix + key, value);
            }
        });
    }
}
