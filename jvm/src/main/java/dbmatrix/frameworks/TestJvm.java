package dbmatrix.frameworks;

import dbmatrix.Archives;
import dbmatrix.Profile;
import dbmatrix.Worker;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a test JVM must be given to reach the profile. The frameworks fill it in, and the build tool carries it out. */
public final class TestJvm {
    /** Each holds unless the build sets the same key. */
    public final Map<String, String> systemProperties = new TreeMap<>();
    /** Resources that go ahead of all others, by name. */
    public final Map<String, byte[]> resources = new TreeMap<>();
    /** Resources that must be changed where they are, by classpath entry and name. */
    public final Map<File, Map<String, byte[]>> changedEntries = new LinkedHashMap<>();
    /** Jars that go ahead of the project's own. */
    public final List<File> drivers = new ArrayList<>();
    /** Jars that go after all others. */
    public final List<File> libraries = new ArrayList<>();
    /** More of them, as group:artifact:version, for the build tool to fetch. With {@code @jar}, without dependencies. */
    public final List<String> libraryCoordinates = new ArrayList<>();
    /** For the build's log. */
    public final List<String> notes = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();

    final Profile profile;
    final TestClasspath classpath;
    private final Map<String, String> setByBuild;

    /** A framework makes the data source, and hands it to Hibernate. */
    boolean hasManagedDataSource;
    /** A persistence unit keeps a database of its own. */
    boolean hasOtherDatabase;

    private TestJvm(Profile profile, TestClasspath classpath, Map<String, String> setByBuild) {
        this.profile = profile;
        this.classpath = classpath;
        this.setByBuild = setByBuild;
    }

    /** @param setByBuild the system properties that the build itself gives to the tests */
    public static TestJvm configure(Profile profile, TestClasspath classpath, Map<String, String> setByBuild)
            throws IOException {
        TestJvm jvm = new TestJvm(profile, classpath, setByBuild);
        jvm.notes.add("using the profile " + profile.name());
        jvm.systemProperties.putAll(ConnectionPart.without(profile.properties()));
        jvm.systemProperties.put("db-matrix.profile", profile.name());
        if (profile.hasWorkers()) {
            jvm.systemProperties.put(Worker.URL_PROPERTY, ConnectionPart.URL.of(profile));
        }
        jvm.resources.putAll(Archives.readTree(profile.resources()));
        jvm.drivers.addAll(profile.drivers());
        jvm.libraries.addAll(profile.driverLibraries());

        DriverVersion.check(jvm);
        SpringBoot.configure(jvm);
        Quarkus.configure(jvm);
        Micronaut.configure(jvm);
        // What these two may change depends on what those before them have found.
        Jpa.configure(jvm);
        Hibernate.configure(jvm);
        Flyway.configure(jvm);
        return jvm;
    }

    /** Sets a system property, unless the profile has a value of its own for it. */
    void offer(String key, String value) {
        if (profile.ownValue(key) == null) {
            systemProperties.put(key, value);
        }
    }

    void change(File entry, String resource, byte[] content) {
        changedEntries.computeIfAbsent(entry, key -> new TreeMap<>()).put(resource, content);
    }

    boolean profileHasResource(String name) {
        return Files.exists(profile.resources().resolve(name));
    }

    /** Whether the build sets this URL to another engine's, with which no part of the profile's connection works. */
    boolean buildOverrides(String urlKey) {
        if (!ConnectionPart.isOtherEngine(setByBuild.get(urlKey), profile)) {
            return false;
        }
        warnings.add("the build itself sets " + urlKey + ", so the tests do not get the profile's database. Remove"
                + " that setting, or take it from a build property that the profile sets in build-properties.");
        return true;
    }
}
