package dbmatrix.gradle;

import dbmatrix.Archives;
import dbmatrix.Profile;
import dbmatrix.PropertyFiles;
import dbmatrix.frameworks.TestClasspath;
import dbmatrix.frameworks.TestJvm;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Prepares one test task, for {@code init.gradle}. Another task may be packing the build's outputs at any time, so
 * they are never changed: the tests get copies.
 */
public final class GradleTests {
    private final Profile profile;
    private final Path directory;
    private TestJvm jvm;

    /** @param task what tells this task from every other */
    public GradleTests(Profile profile, String task) {
        this.profile = profile;
        String name = UUID.nameUUIDFromBytes(task.getBytes(StandardCharsets.UTF_8)).toString();
        this.directory = profile.directory().resolve("tests").resolve(name);
    }

    /** For {@link dbmatrix.TestAgent}. */
    public File systemPropertiesFile() {
        return directory.resolve("system.properties").toFile();
    }

    /** What {@link #prepare} has last decided. */
    public TestJvm jvm() {
        return jvm;
    }

    /** Writes what the tests need, and gives their classpath. */
    public List<File> prepare(List<File> entries, Map<String, ?> setByBuild) throws IOException {
        Path root = profile.root();
        // Gradle's own home may be in the repository too, and holds libraries.
        try (TestClasspath classpath = new TestClasspath(
                entries, jar -> jar.toPath().startsWith(root) && !jar.getPath().contains("modules-2"))) {
            jvm = TestJvm.configure(profile, classpath, PropertyFiles.asText(setByBuild));
        }
        Archives.deleteTree(directory);
        Path resources = Files.createDirectories(directory.resolve("resources"));
        Archives.writeTree(resources, jvm.resources);
        Files.write(systemPropertiesFile().toPath(), PropertyFiles.format(jvm.systemProperties));

        List<File> prepared = new ArrayList<>();
        prepared.add(resources.toFile());
        prepared.addAll(jvm.drivers);
        for (File entry : entries) {
            Map<String, byte[]> changes = jvm.changedEntries.get(entry);
            Path parent = directory.resolve("entry-" + prepared.size());
            prepared.add(changes == null ? entry : Archives.copyChanged(entry, changes, parent));
        }
        prepared.addAll(jvm.libraries);
        return prepared;
    }
}
