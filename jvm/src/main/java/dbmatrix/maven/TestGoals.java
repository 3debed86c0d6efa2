package dbmatrix.maven;

import dbmatrix.Archives;
import dbmatrix.Profile;
import dbmatrix.PropertyFiles;
import dbmatrix.frameworks.TestClasspath;
import dbmatrix.frameworks.TestJvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.inject.Inject;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** Hands the profile to Surefire and Failsafe for just as long as they run, so that nothing built holds it. */
@Named("db-matrix-tests")
@Singleton
public final class TestGoals extends Extension {
    private static final List<String> GOALS =
            Arrays.asList("maven-surefire-plugin:test", "maven-failsafe-plugin:integration-test");

    /** A parallel build runs each module on a thread of its own. */
    private final ThreadLocal<Change> current = new ThreadLocal<>();

    /** What must be put back once the tests have run. */
    private static final class Change {
        final List<Overlay> overlays = new ArrayList<>();
        Set<Artifact> artifacts;
    }

    @Inject
    public TestGoals(RepositorySystem repositories) {
        super(repositories);
    }

    @Override
    boolean appliesTo(String plugin, String goal) {
        return GOALS.contains(plugin + ":" + goal);
    }

    @Override
    void apply(Profile profile, MojoExecutionEvent event) throws IOException, ReflectiveOperationException {
        MavenProject project = event.getProject();
        Surefire surefire = new Surefire(event.getMojo());
        Change change = new Change();
        change.artifacts = project.getArtifacts();
        current.set(change);
        // Left in place by a build that was killed, it would be taken for the project's own file.
        Overlay.restoreBelow(profile.overlayRecords(), surefire.testClasses(), surefire.mainClasses());

        Map<String, String> setByBuild = surefire.properties();
        setByBuild.putAll(PropertyFiles.asText(event.getSession().getUserProperties()));
        TestJvm jvm;
        try (TestClasspath classpath = classpathOf(surefire, project, profile)) {
            jvm = TestJvm.configure(profile, classpath, setByBuild);
        }
        for (String coordinates : jvm.libraryCoordinates) {
            fetch(coordinates, project.getRemoteProjectRepositories(), jvm.libraries, event);
        }

        Path scratch = Files.createTempDirectory(profile.directory(), "tests");
        project.setArtifacts(artifactsFor(jvm, change.artifacts, profile, scratch));
        changeOwnOutputs(jvm, surefire, profile, change, scratch);

        Map<String, String> properties = new TreeMap<>(jvm.systemProperties);
        properties.keySet().removeAll(setByBuild.keySet());
        properties.putAll(surefire.propertiesInFile());
        surefire.setPropertiesFile(Files.write(scratch.resolve("system.properties"), PropertyFiles.format(properties)).toFile());
        if (!SurefireWatch.arrange(surefire, profile, scratch) && profile.hasRedirect()) {
            warn(event, "redirect needs the tests to run in a JVM of their own. Set forkCount to 1 or more.");
        }

        jvm.notes.forEach(note -> inform(event, note));
        jvm.warnings.forEach(warning -> warn(event, warning));
    }

    private static TestClasspath classpathOf(Surefire surefire, MavenProject project, Profile profile)
            throws IOException, ReflectiveOperationException {
        List<File> entries = new ArrayList<>(Arrays.asList(surefire.testClasses(), surefire.mainClasses()));
        Set<File> own = new HashSet<>(entries);
        for (Artifact artifact : project.getArtifacts()) {
            File file = artifact.getFile();
            if (file == null) {
                continue;
            }
            entries.add(file);
            boolean isBuiltHere = file.toPath().startsWith(profile.root()) && file.getParentFile().getName().equals("target");
            if (isBuiltHere || artifact.getGroupId().equals(project.getGroupId())) {
                own.add(file);
            }
        }
        return new TestClasspath(entries, own::contains);
    }

    /** The drivers, then the project's dependencies, then the libraries. A dependency is changed in a copy. */
    private static Set<Artifact> artifactsFor(TestJvm jvm, Set<Artifact> dependencies, Profile profile, Path scratch)
            throws IOException {
        Set<Artifact> artifacts = new LinkedHashSet<>();
        for (File jar : jvm.drivers) {
            artifacts.add(artifactOf(jar, artifacts.size()));
        }
        for (Artifact dependency : dependencies) {
            Map<String, byte[]> changes = jvm.changedEntries.get(dependency.getFile());
            if (changes == null) {
                artifacts.add(dependency);
            } else {
                Artifact copy = ArtifactUtils.copyArtifact(dependency);
                copy.setFile(Archives.copyChanged(dependency.getFile(), changes, scratch.resolve("entry-" + artifacts.size())));
                artifacts.add(copy);
            }
        }
        for (File jar : jvm.libraries) {
            artifacts.add(artifactOf(jar, artifacts.size()));
        }
        return artifacts;
    }

    private static Artifact artifactOf(File jar, int index) {
        DefaultArtifactHandler handler = new DefaultArtifactHandler("jar") {
            @Override
            public boolean isAddedToClasspath() {
                return true;
            }
        };
        Artifact artifact = new DefaultArtifact("db-matrix", "driver-" + index, "0", "test", "jar", null, handler);
        artifact.setFile(jar);
        artifact.setResolved(true);
        return artifact;
    }

    /** The module's own directories are changed in place, since tests find other files by the paths of these. */
    private static void changeOwnOutputs(TestJvm jvm, Surefire surefire, Profile profile, Change change, Path scratch)
            throws IOException, ReflectiveOperationException {
        File testClasses = surefire.testClasses();
        File mainClasses = surefire.mainClasses();
        // The test classes always come first on Surefire's classpath, so the resources go there.
        if (testClasses.isDirectory()) {
            overlay(testClasses, jvm.resources, profile, change);
        }
        if (jvm.changedEntries.containsKey(testClasses)) {
            overlay(testClasses, jvm.changedEntries.get(testClasses), profile, change);
        }
        Map<String, byte[]> inMain = jvm.changedEntries.get(mainClasses);
        if (inMain != null && mainClasses.isDirectory()) {
            overlay(mainClasses, inMain, profile, change);
        } else if (inMain != null) {
            surefire.setMainClasses(Archives.copyChanged(mainClasses, inMain, scratch.resolve("main")));
        }
    }

    private static void overlay(File directory, Map<String, byte[]> files, Profile profile, Change change)
            throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Overlay overlay = new Overlay(profile.overlayRecords(), directory.toPath().resolve(file.getKey()));
            change.overlays.add(overlay);
            overlay.write(profile.id(), file.getValue());
        }
    }

    @Override
    void undo(MojoExecutionEvent event) {
        Change change = current.get();
        if (change == null) {
            return;
        }
        current.remove();
        event.getProject().setArtifacts(change.artifacts);
        for (Overlay overlay : change.overlays) {
            try {
                overlay.restore();
            } catch (IOException fault) {
                warn(event, "a file is left for tear-down to put back: " + fault);
            }
        }
    }
}
