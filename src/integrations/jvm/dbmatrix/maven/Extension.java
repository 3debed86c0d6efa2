package dbmatrix.maven;

import dbmatrix.Profile;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Hands the profile to some of Maven's goals, just before they run. */
abstract class Extension implements MojoExecutionListener {
    private final RepositorySystem repositories;

    Extension(RepositorySystem repositories) {
        this.repositories = repositories;
    }

    abstract boolean appliesTo(String plugin, String goal);

    abstract void apply(Profile profile, MojoExecutionEvent event) throws IOException, ReflectiveOperationException;

    /** Runs after every goal, whether it has failed or not. */
    void undo(MojoExecutionEvent event) {}

    @Override
    public final void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
        String directory = System.getenv("DB_MATRIX_HANDOFF");
        if (directory == null || directory.isEmpty()) {
            return;
        }
        if (!appliesTo(event.getExecution().getArtifactId(), event.getExecution().getGoal())) {
            return;
        }
        try {
            Profile profile = Profile.fromEnvironment();
            if (profile == null) {
                warn(event, "the profile has been torn down, so this runs without it.");
            } else {
                apply(profile, event);
            }
        } catch (IOException | ReflectiveOperationException fault) {
            throw new MojoExecutionException("db-matrix could not hand its profile to this goal: " + fault, fault);
        }
    }

    @Override
    public final void afterMojoExecutionSuccess(MojoExecutionEvent event) {
        undo(event);
    }

    @Override
    public final void afterExecutionFailure(MojoExecutionEvent event) {
        undo(event);
    }

    /** Adds one jar, without its dependencies, to {@code jars}. If it cannot be had, the goal may still do without. */
    final void fetch(String coordinates, List<RemoteRepository> from, List<File> jars, MojoExecutionEvent event) {
        ArtifactRequest request = new ArtifactRequest(new DefaultArtifact(coordinates), from, null);
        try {
            jars.add(repositories.resolveArtifact(event.getSession().getRepositorySession(), request).getArtifact().getFile());
        } catch (ArtifactResolutionException fault) {
            warn(event, "the profile's engine needs " + coordinates + ", which cannot be fetched: " + fault.getMessage());
        }
    }

    static void inform(MojoExecutionEvent event, String message) {
        event.getMojo().getLog().info("db-matrix: " + message);
    }

    static void warn(MojoExecutionEvent event, String message) {
        event.getMojo().getLog().warn("db-matrix: " + message);
    }
}
