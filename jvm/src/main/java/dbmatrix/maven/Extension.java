package dbmatrix.maven;

import dbmatrix.Profile;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;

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

    /** Adds a jar to {@code jars}, with its dependencies unless it ends in {@code @jar}. The goal may do without. */
    final void fetch(String coordinates, List<RemoteRepository> from, List<File> jars, MojoExecutionEvent event) {
        RepositorySystemSession session = event.getSession().getRepositorySession();
        Artifact artifact = new DefaultArtifact(coordinates.replace("@jar", ""));
        try {
            if (coordinates.endsWith("@jar")) {
                jars.add(repositories.resolveArtifact(session, new ArtifactRequest(artifact, from, null)).getArtifact().getFile());
                return;
            }
            List<Dependency> wanted = Collections.singletonList(new Dependency(artifact, "runtime"));
            DependencyRequest request = new DependencyRequest(new CollectRequest(wanted, null, from), null);
            for (ArtifactResult result : repositories.resolveDependencies(session, request).getArtifactResults()) {
                jars.add(result.getArtifact().getFile());
            }
        } catch (RepositoryException fault) {
            warn(event, "the profile's engine needs " + artifact + ", which cannot be fetched: " + fault.getMessage());
        }
    }

    static void inform(MojoExecutionEvent event, String message) {
        event.getMojo().getLog().info("db-matrix: " + message);
    }

    static void warn(MojoExecutionEvent event, String message) {
        event.getMojo().getLog().warn("db-matrix: " + message);
    }
}
