package dbmatrix.frameworks;

import dbmatrix.Profile;
import dbmatrix.ProfileDatabase;
import dbmatrix.redirect.EmbeddedUrl;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

    /** The project's own databases that have been prepared in this JVM. */
    private static final Set<String> SEEN_URLS = ConcurrentHashMap.newKeySet();

    private final ConfigurableApplicationContext context;
    private final SpringBootInitializer configuration;
    private final Profile profile;
    /** Decided before the profile's values hide the project's. */
    private final boolean expectsNewDatabase;
    /** Each such context gets a database of its own. */
    private final boolean hasNoName;
    private final EmbeddedUrl ownUrl;

    SpringBootSchema(ConfigurableApplicationContext context, SpringBootInitializer configuration, Profile profile) {
        this.context = context;
        this.configuration = configuration;
        this.profile = profile;
        String jdbcUrl = configuration.configured("spring.datasource.url");
        String url = jdbcUrl != null ? jdbcUrl : configuration.configured(SpringBootInitializer.R2DBC + ".url");
        String sliceReplaces = configuration.configured("spring.test.database.replace");
        hasNoName = url == null || (sliceReplaces != null && !sliceReplaces.equalsIgnoreCase("none"));
        ownUrl = new EmbeddedUrl(url == null ? "" : url);
        String inMemory = "(jdbc|r2dbc(:pool)?):(" + profile.fact("embeddedInSpring") + ").*";
        expectsNewDatabase = (hasNoName || url.matches(inMemory)) && profile.mayCreateSchema();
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

    /** Leaves the database as the context would have found its own: empty, and with its URL's scripts run. */
    void prepareDatabase() {
        boolean isFirstWithUrl = profile.hasFreshDatabases() || !SEEN_URLS.contains(ownUrl.database());
        boolean isContainer = ownUrl.isOf("tc") && profile.mayCreateSchema();
        // A migration runs once on a database that has a name, and so does a container's script.
        boolean isNew = isContainer ? isFirstWithUrl : expectsNewDatabase && (isFirstWithUrl || hasNoName);
        boolean mustBeEmpty = hasMigrations() || isContainer ? isNew : expectsNewDatabase && runsSchemaScript();
        if (!mustBeEmpty) {
            return;
        }
        // Only a context whose data source is the profile's is about to work there. A slice such as @WebMvcTest has
        // none, and a project may make one of its own.
        context.getBeanFactory().addBeanPostProcessor(new BeanPostProcessor() {
            private boolean isPrepared;

            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (!isPrepared && leadsToProfile(bean)) {
                    isPrepared = true;
                    SEEN_URLS.add(ownUrl.database());
                    emptyDatabase(isContainer ? ownUrl.scripts() : Collections.emptyList());
                }
                return bean;
            }
        });
    }

    private boolean leadsToProfile(Object bean) {
        if (bean instanceof DataSource) {
            return DataSources.leadsTo(profile, (DataSource) bean);
        }
        boolean isRedirected = profile.r2dbcUrl().equals(configuration.configured(SpringBootInitializer.R2DBC + ".url"));
        return isRedirected
                && ClassUtils.getAllInterfacesAsSet(bean).stream().anyMatch(type -> type.getName().equals(SpringBoot.R2DBC_CLASS));
    }

    private boolean runsSchemaScript() {
        boolean hasScript = configuration.configured("spring.sql.init.schema-locations") != null
                || configuration.configured("spring.sql.init.schema-locations[0]") != null
                || hasResource("schema.sql")
                || hasResource("schema-" + context.getEnvironment().getProperty("spring.sql.init.platform", "all") + ".sql");
        return hasScript && "always".equalsIgnoreCase(configuration.configured(SCRIPT_MODE));
    }

    private void emptyDatabase(List<String> scripts) {
        ProfileDatabase database = new ProfileDatabase(profile, context.getClassLoader());
        try {
            database.empty();
            database.runScripts(scripts);
        } catch (SQLException fault) {
            throw new IllegalStateException("db-matrix could not prepare the database for this context.", fault);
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
