package dbmatrix.frameworks;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Quarkus's JDBC data source, through system properties, which win over its files. */
final class Quarkus {
    private static final String DEFAULT = "default";
    private static final String ORM = "quarkus.hibernate-orm.";

    private Quarkus() {}

    static void configure(TestJvm jvm) throws IOException {
        if (!jvm.classpath.hasClass("io.quarkus.runtime.Application")) {
            return;
        }
        jvm.hasManagedDataSource = true;
        if (!jvm.classpath.hasClass("io.quarkus.agroal.DataSource") || jvm.buildOverrides("quarkus.datasource.jdbc.url")) {
            return;
        }
        ApplicationConfig config = new ApplicationConfig(jvm);
        Set<String> names = dataSourceNames(config);
        List<String> chosen = DefaultName.DATA_SOURCE.choose(names, jvm.profile);
        for (String name : chosen) {
            connect(prefixOf(name), config, jvm);
        }
        if (chosen.contains(DEFAULT) && Hibernate.isPresent(jvm)) {
            chooseDialect(config, jvm);
            generateSchemaAsDevServicesWould(config, jvm);
        }
        jvm.notes.add(DefaultName.DATA_SOURCE.describe("Quarkus's data source", chosen, names));
    }

    /** The default data source needs no configuration, but is not made for a project that has named ones only. */
    private static Set<String> dataSourceNames(ApplicationConfig config) {
        Set<String> named = config.namesIn("quarkus\\.datasource\\.\"?([^.\"]+)\"?\\.(?:db-kind|jdbc\\.url)");
        Set<String> names = new LinkedHashSet<>();
        if (named.isEmpty() || !config.namesIn("quarkus\\.datasource\\.(db-kind|jdbc\\.url|username)").isEmpty()) {
            names.add(DEFAULT);
        }
        names.addAll(named);
        return names;
    }

    private static String prefixOf(String name) {
        return name.equals(DEFAULT) ? "quarkus.datasource." : "quarkus.datasource." + name + ".";
    }

    private static void connect(String prefix, ApplicationConfig config, TestJvm jvm) {
        String kind = Objects.toString(jvm.profile.fact("quarkusKind"), "other");
        jvm.offer(prefix + "db-kind", kind);
        jvm.offer(prefix + "jdbc.url", literal(ConnectionPart.urlInPlaceOf(config.get(prefix + "jdbc.url"), jvm.profile)));
        jvm.offer(prefix + "username", literal(ConnectionPart.USERNAME.of(jvm.profile)));
        jvm.offer(prefix + "password", literal(ConnectionPart.PASSWORD.of(jvm.profile)));
        boolean hasExtension = jvm.classpath.versionOf("quarkus-jdbc-" + kind) != null;
        String ownKind = config.get(prefix + "db-kind");
        boolean changesKind = !hasExtension || (ownKind != null && !ownKind.equals(kind));
        if (changesKind) {
            // Without its extension, Quarkus takes the driver from the test JVM's own classpath. Empty means unset.
            jvm.offer(prefix + "jdbc.driver", hasExtension ? "" : ConnectionPart.DRIVER.of(jvm.profile));
            jvm.offer(prefix + "db-version", "");
        }
    }

    private static String literal(String value) {
        return value.replace("${", "\\${");
    }

    private static void chooseDialect(ApplicationConfig config, TestJvm jvm) {
        String dialect = jvm.profile.properties().get(Hibernate.DIALECT);
        if (dialect == null && jvm.profile.fact("quarkusKind") == null) {
            dialect = Hibernate.dialectOfEngine(jvm);
        }
        if (dialect != null) {
            jvm.offer(ORM + "dialect", dialect);
        } else if (jvm.profile.isForeignDialect(config.get(ORM + "dialect"))) {
            jvm.offer(ORM + "dialect", "");
        }
    }

    /** With no URL, Quarkus would start a database and make its schema. Given ours, it would do neither. */
    private static void generateSchemaAsDevServicesWould(ApplicationConfig config, TestJvm jvm) {
        String strategy = ORM + "schema-management.strategy";
        String olderStrategy = ORM + "database.generation";
        boolean hasChosen = config.get(strategy) != null
                || config.get(olderStrategy) != null
                || jvm.profile.ownValue(strategy) != null
                || jvm.profile.ownValue(olderStrategy) != null;
        boolean hasMigrations = jvm.classpath.versionOf("quarkus-flyway") != null
                || jvm.classpath.versionOf("quarkus-liquibase") != null;
        boolean hasOwnUrl = config.get("quarkus.datasource.jdbc.url") != null;
        if (hasChosen || hasMigrations || hasOwnUrl || !jvm.profile.mayCreateSchema()) {
            return;
        }
        boolean knowsStrategy = jvm.classpath.hasClass("io.quarkus.hibernate.orm.runtime."
                + "HibernateOrmRuntimeConfigPersistenceUnit$HibernateOrmConfigPersistenceUnitSchemaManagement");
        jvm.offer(knowsStrategy ? strategy : olderStrategy, "drop-and-create");
    }
}
