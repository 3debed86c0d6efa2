package dbmatrix.frameworks;

import dbmatrix.OwnWork;
import dbmatrix.Profile;
import dbmatrix.Tables;
import java.io.IOException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/**
 * Spring Boot makes the schema of an in-memory database by itself, and gives each context a new one. A project that
 * relies on this needs the same on the profile's database.
 */
final class SpringBootSchema {
    private static final String SCRIPT_MODE = "spring.sql.init.mode";
    private static final String[] GENERATION_KEYS = {
        "spring.jpa.hibernate.ddl-auto",
        "spring.jpa.generate-ddl",
        "spring.jpa.properties.hibernate.hbm2ddl.auto",
        "spring.jpa.properties.jakarta.persistence.schema-generation.database.action"
    };

    private final ConfigurableApplicationContext context;
    private final SpringBootInitializer configuration;
    private final Profile profile;
    /** Decided before the profile's values hide the project's. */
    private final boolean expectsNewDatabase;

    SpringBootSchema(ConfigurableApplicationContext context, SpringBootInitializer configuration, Profile profile) {
        this.context = context;
        this.configuration = configuration;
        this.profile = profile;
        String url = configuration.configured("spring.datasource.url");
        String sliceReplaces = configuration.configured("spring.test.database.replace");
        boolean isInMemory = url == null
                || url.matches("jdbc:(h2|hsqldb|derby):mem.*")
                || (sliceReplaces != null && !sliceReplaces.equalsIgnoreCase("none"));
        expectsNewDatabase = isInMemory && profile.mayCreateSchema();
    }

    /** Boot's defaults for an in-memory database, where the project has not chosen. */
    Map<String, String> defaults() {
        Map<String, String> defaults = new HashMap<>();
        if (!expectsNewDatabase) {
            return defaults;
        }
        String mode = configuration.configured(SCRIPT_MODE);
        if (mode == null || mode.equalsIgnoreCase("embedded")) {
            defaults.put(SCRIPT_MODE, "always");
        }
        boolean hasChosen = Stream.of(GENERATION_KEYS).anyMatch(key -> configuration.configured(key) != null);
        if (!hasChosen && !hasMigrations() && profile.ownValue("hibernate.hbm2ddl.auto") == null) {
            // Not "create-drop": a context that closes would drop the tables of those that are still cached.
            defaults.put("spring.jpa.hibernate.ddl-auto", "create");
        }
        return defaults;
    }

    /** Drops what an earlier context made, since a schema script seldom runs twice. */
    void emptyForScripts() {
        boolean hasScript = configuration.configured("spring.sql.init.schema-locations") != null
                || configuration.configured("spring.sql.init.schema-locations[0]") != null
                || hasResource("schema.sql")
                || hasResource("schema-" + context.getEnvironment().getProperty("spring.sql.init.platform", "all") + ".sql");
        boolean runsScripts = "always".equalsIgnoreCase(configuration.configured(SCRIPT_MODE));
        if (expectsNewDatabase && hasScript && runsScripts && !hasMigrations()) {
            // Only a context whose data source is the profile's is about to run the script there. A slice such as
            // @WebMvcTest has none, and a project may make one of its own.
            context.getBeanFactory().addBeanPostProcessor(new BeanPostProcessor() {
                private boolean hasDropped;

                @Override
                public Object postProcessAfterInitialization(Object bean, String name) {
                    if (!hasDropped && bean instanceof DataSource && DataSources.leadsTo(profile, (DataSource) bean)) {
                        hasDropped = true;
                        dropTables();
                    }
                    return bean;
                }
            });
        }
    }

    private void dropTables() {
        Properties account = new Properties();
        account.setProperty("user", ConnectionPart.USERNAME.of(profile));
        account.setProperty("password", ConnectionPart.PASSWORD.of(profile));
        try {
            Class<?> type = ClassUtils.forName(ConnectionPart.DRIVER.of(profile), context.getClassLoader());
            Driver driver = (Driver) type.getDeclaredConstructor().newInstance();
            try (Connection connection = driver.connect(ConnectionPart.URL.of(profile), account)) {
                OwnWork work = new OwnWork(connection, profile);
                Tables.dropAll(connection);
                work.report();
            }
        } catch (ReflectiveOperationException | SQLException | IOException fault) {
            throw new IllegalStateException("db-matrix could not empty the database for this context's scripts.", fault);
        }
    }

    private boolean hasMigrations() {
        return isEnabled("org.flywaydb.core.Flyway", "spring.flyway.enabled")
                || isEnabled("liquibase.Liquibase", "spring.liquibase.enabled");
    }

    private boolean isEnabled(String className, String key) {
        return ClassUtils.isPresent(className, context.getClassLoader()) && !"false".equals(configuration.configured(key));
    }

    private boolean hasResource(String name) {
        return context.getResource("classpath:" + name).exists();
    }
}
