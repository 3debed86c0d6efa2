package dbmatrix;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;

/** Hands the profile to Surefire and Failsafe for just as long as they run, so that nothing built holds it. */
@Named("db-matrix")
@Singleton
public final class MavenExtension implements MojoExecutionListener {
    private static final List<String> GOALS =
            Arrays.asList("maven-surefire-plugin:test", "maven-failsafe-plugin:integration-test");

    /** A parallel build runs each module on a thread of its own. */
    private final ThreadLocal<Change> current = new ThreadLocal<>();

    private static final class Change {
        final List<Overlay> overlays = new ArrayList<>();
        Set<Artifact> artifacts;
    }

    @Override
    public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
        String directory = System.getenv("DB_MATRIX_HANDOFF");
        String goal = event.getExecution().getArtifactId() + ":" + event.getExecution().getGoal();
        if (directory == null || directory.isEmpty() || !GOALS.contains(goal)) {
            return;
        }
        if (!new File(directory).isDirectory()) {
            event.getMojo().getLog().warn("db-matrix: the profile has been torn down, so these tests run without it.");
            return;
        }
        try {
            apply(new Handoff(directory), event);
        } catch (IOException | ReflectiveOperationException fault) {
            throw new MojoExecutionException("db-matrix could not hand its profile to the tests: " + fault, fault);
        }
    }

    private void apply(Handoff handoff, MojoExecutionEvent event) throws IOException, ReflectiveOperationException {
        MavenProject project = event.getProject();
        Object mojo = event.getMojo();
        Change change = new Change();
        change.artifacts = project.getArtifacts();
        current.set(change);

        Set<Artifact> artifacts = new LinkedHashSet<>();
        for (File jar : handoff.drivers()) {
            artifacts.add(artifactOf(jar, artifacts.size()));
        }
        artifacts.addAll(change.artifacts);
        project.setArtifacts(artifacts);
        addSystemProperties(mojo, handoff);

        // The test classes always come first on Surefire's classpath, so the resources go there.
        File testClasses = (File) field(mojo, "testClassesDirectory").get(mojo);
        if (testClasses.isDirectory()) {
            File classes = new File(project.getBuild().getOutputDirectory());
            change.overlays.add(handoff.layProperties(Arrays.asList(testClasses, classes)));
            change.overlays.addAll(handoff.layResources(testClasses));
        }
        event.getMojo().getLog().info("db-matrix: using the profile " + handoff.profile());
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

    /** Gives Surefire the profile as its properties file. Each way that a POM has to set a property wins over it. */
    private static void addSystemProperties(Object mojo, Handoff handoff)
            throws IOException, ReflectiveOperationException {
        Properties merged = handoff.systemProperties();
        Properties older = (Properties) field(mojo, "systemProperties").get(mojo);
        String argLine = String.valueOf(field(mojo, "argLine").get(mojo));
        merged.keySet().removeIf(key -> argLine.contains("-D" + key + "=") || (older != null && older.containsKey(key)));
        Field file = field(mojo, "systemPropertiesFile");
        File own = (File) file.get(mojo);
        if (own != null && own.isFile()) {
            merged.putAll(Handoff.load(own.toPath()));
        }
        file.set(mojo, handoff.store(merged));
    }

    private static Field field(Object mojo, String name) throws NoSuchFieldException {
        for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field;
                }
            }
        }
        throw new NoSuchFieldException(name);
    }

    @Override
    public void afterMojoExecutionSuccess(MojoExecutionEvent event) {
        undo(event);
    }

    @Override
    public void afterExecutionFailure(MojoExecutionEvent event) {
        undo(event);
    }

    private void undo(MojoExecutionEvent event) {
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
                event.getMojo().getLog().warn("db-matrix: a file is left for tear-down to put back: " + fault);
            }
        }
    }
}
