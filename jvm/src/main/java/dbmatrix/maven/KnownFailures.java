package dbmatrix.maven;

import dbmatrix.Profile;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.inject.Inject;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.execution.MojoExecutionEvent;
import org.eclipse.aether.RepositorySystem;

/** For a profile with known failures: Maven goes on to the later modules, and db-matrix judges by the reports. */
@Named("db-matrix-known-failures")
@Singleton
public final class KnownFailures extends Extension {
    private static final List<String> GOALS = Arrays.asList(
            "maven-surefire-plugin:test", "maven-failsafe-plugin:integration-test", "maven-failsafe-plugin:verify");

    /** The modules in which a goal writes no report. Failsafe's verify must still fail there. */
    private final Set<String> unreported = ConcurrentHashMap.newKeySet();

    @Inject
    public KnownFailures(RepositorySystem repositories) {
        super(repositories);
    }

    @Override
    boolean appliesTo(String plugin, String goal) {
        return GOALS.contains(plugin + ":" + goal);
    }

    @Override
    void apply(Profile profile, MojoExecutionEvent event) throws IOException, ReflectiveOperationException {
        if (!profile.goesOnAfterFailures()) {
            return;
        }
        Surefire surefire = new Surefire(event.getMojo());
        File reports = surefire.reportsDirectory();
        if (reports == null) {
            unreported.add(event.getProject().getId());
        } else if (!unreported.contains(event.getProject().getId())) {
            profile.goOnWithReportsIn(reports);
            surefire.goOnAfterFailures();
        }
    }
}
