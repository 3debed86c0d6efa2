package dbmatrix.frameworks;

import dbmatrix.FreshDatabase;
import dbmatrix.Profile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.util.ClassUtils;

/** Runs in the test JVM, and puts the profile ahead of a Spring Boot context's own configuration. */
public final class SpringBootInitializer implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private static final String DEFAULT = "spring.datasource";
    static final String R2DBC = "spring.r2dbc";
    private static final String[] MIGRATORS = {"spring.flyway", "spring.liquibase"};
    private static final Pattern URL_KEY = Pattern.compile("(?i)(.*data-?sources?\\b.*?)(\\.hikari)?\\.(jdbc-?)?url");
    private static final Pattern IN_MEMORY = Pattern.compile("jdbc(:\\w+:mem:)");
    private static final String[] DIALECT_KEYS = {"spring.jpa.database-platform", "spring.jpa.properties.hibernate.dialect"};

    private final Map<String, String> values = new HashMap<>();
    private ConfigurableEnvironment environment;
    private Profile profile;
    /** The database that the context would have without a fresh one. */
    private String sharedUrl;

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        String directory = System.getProperty(SpringBoot.DIRECTORY_PROPERTY);
        if (directory == null) {
            return;
        }
        environment = context.getEnvironment();
        PropertySource<?> dynamic = environment.getPropertySources().get("Dynamic Test Properties");
        if (dynamic != null && dynamic.containsProperty(DEFAULT + ".url")) {
            say("a @DynamicPropertySource sets " + DEFAULT + ".url, so this test keeps its own database");
            return;
        }
        try {
            profile = Profile.inTestJvm(directory);
            sharedUrl = profile.url();
            if (profile.hasFreshDatabases()) {
                giveBackWith(context, profile.moveToFreshDatabase());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        redirectDataSources();
        if (ClassUtils.isPresent(SpringBoot.R2DBC_CLASS, context.getClassLoader())) {
            redirectR2dbc();
        }
        dropForeignDialect();
        SpringBootSchema schema = new SpringBootSchema(context, this, profile);
        values.putAll(schema.defaults());
        values.put("spring.test.database.replace", "NONE");
        addProfilesOwnValues();
        environment.getPropertySources().addFirst(new MapPropertySource("db-matrix", new HashMap<>(values)));
        schema.prepareDatabase();
    }

    /** Beans are destroyed newest first, so the pools have closed by then. That also happens if the context fails. */
    private static void giveBackWith(ConfigurableApplicationContext context, FreshDatabase database) {
        if (context.getBeanFactory() instanceof DefaultSingletonBeanRegistry) {
            DefaultSingletonBeanRegistry beans = (DefaultSingletonBeanRegistry) context.getBeanFactory();
            beans.registerDisposableBean(FreshDatabase.class.getName(), database::giveBack);
        }
    }

    /** The value as the context now has it, or null. One with a placeholder that nothing fills counts as empty. */
    String configured(String key) {
        try {
            return environment.getProperty(key);
        } catch (IllegalArgumentException unfilledPlaceholder) {
            return "";
        }
    }

    private void redirectDataSources() {
        Set<String> prefixes = dataSourcePrefixes();
        Set<String> chosen = new LinkedHashSet<>(DefaultName.DATA_SOURCE.choose(prefixes, profile));
        if (!prefixes.contains(DEFAULT)) {
            connect(DEFAULT, "url");
        }
        for (String prefix : chosen) {
            connect(prefix, "url");
            if (configured(prefix + ".jdbc-url") != null) {
                connect(prefix, "jdbc-url");
            }
            if (configured(prefix + ".hikari.jdbc-url") != null) {
                connect(prefix + ".hikari", "jdbc-url");
            }
        }
        for (String migrator : MIGRATORS) {
            String url = configured(migrator + ".url");
            if (url != null && chosen.stream().anyMatch(prefix -> url.equals(configured(prefix + ".url")))) {
                connectMigrator(migrator);
            }
        }
        if (!chosen.containsAll(prefixes)) {
            say(DefaultName.DATA_SOURCE.describe("data source", chosen, prefixes));
        }
    }

    private void redirectR2dbc() {
        String own = configured(R2DBC + ".url");
        // In the same engine's memory, the project's own database is as good as the profile's, and has its options.
        Matcher inMemory = IN_MEMORY.matcher(profile.url());
        boolean isAsGood = inMemory.lookingAt() && (own == null || own.contains(inMemory.group(1)));
        if (profile.r2dbcDriver().isEmpty() || isAsGood) {
            return;
        }
        values.put(R2DBC + ".url", profile.r2dbcUrl());
        values.put(R2DBC + ".username", ConnectionPart.USERNAME.of(profile));
        values.put(R2DBC + ".password", ConnectionPart.PASSWORD.of(profile));
        // A migration tool has no data source to use there.
        for (String migrator : MIGRATORS) {
            if (configured(migrator + ".url") != null) {
                connectMigrator(migrator);
            }
        }
    }

    private void connectMigrator(String prefix) {
        connect(prefix, "url");
        values.put(prefix + ".user", values.remove(prefix + ".username"));
    }

    private Set<String> dataSourcePrefixes() {
        Set<String> prefixes = new LinkedHashSet<>();
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof EnumerablePropertySource) {
                for (String name : ((EnumerablePropertySource<?>) source).getPropertyNames()) {
                    Matcher key = URL_KEY.matcher(name);
                    if (key.matches()) {
                        prefixes.add(key.group(1));
                    }
                }
            }
        }
        return prefixes;
    }

    private void connect(String prefix, String urlKey) {
        values.put(prefix + "." + urlKey, ConnectionPart.urlInPlaceOf(configured(prefix + "." + urlKey), profile));
        values.put(prefix + ".username", ConnectionPart.USERNAME.of(profile));
        values.put(prefix + ".password", ConnectionPart.PASSWORD.of(profile));
        values.put(prefix + ".driver-class-name", ConnectionPart.DRIVER.of(profile));
    }

    /** A property cannot be taken away, but Hibernate takes an empty dialect for none. */
    private void dropForeignDialect() {
        for (String key : DIALECT_KEYS) {
            if (profile.isForeignDialect(configured(key))) {
                values.put(key, "");
            }
        }
        if (configured("spring.jpa.database") != null) {
            values.put("spring.jpa.database", "default");
        }
    }

    /** What the profile says wins over what we derive, and a system property of the build wins over both. */
    private void addProfilesOwnValues() {
        for (String key : values.keySet()) {
            values.compute(key, (same, derived) -> profile.ownValue(key) == null ? derived : profile.ownValue(key));
        }
        values.putAll(profile.properties());
        ConnectionPart.without(profile.properties()).forEach((key, value) -> {
            if (key.startsWith("hibernate.")) {
                values.putIfAbsent("spring.jpa.properties." + key, value);
            }
        });
        if (profile.properties().containsKey(Hibernate.DIALECT)) {
            values.put("spring.jpa.properties." + Hibernate.DIALECT, profile.properties().get(Hibernate.DIALECT));
        }
        values.replaceAll((key, value) -> Profile.withUrlReplaced(System.getProperty(key, value), sharedUrl, profile.url()));
    }

    private static void say(String message) {
        System.err.println("db-matrix: " + message);
    }
}
