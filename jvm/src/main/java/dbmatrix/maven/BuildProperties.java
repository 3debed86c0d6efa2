package dbmatrix.maven;

import dbmatrix.Profile;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;

/** Sets the profile's {@code build-properties} as {@code -D} would, before any POM is read. A real {@code -D} wins. */
@Named("db-matrix-build-properties")
@Singleton
public final class BuildProperties extends AbstractMavenLifecycleParticipant {
    @Override
    public void afterSessionStart(MavenSession session) throws MavenExecutionException {
        try {
            Profile profile = Profile.fromEnvironment();
            if (profile != null) {
                profile.writeReceipt("maven");
                profile.buildProperties().forEach(session.getUserProperties()::putIfAbsent);
                warnOfHiddenExtensions();
            }
        } catch (IOException fault) {
            throw new MavenExecutionException("db-matrix could not hand its profile to the build: " + fault, fault);
        }
    }

    /** Our option in MAVEN_DEBUG_OPTS wins over one that a user has put in MAVEN_OPTS after set-up. */
    private static void warnOfHiddenExtensions() {
        Matcher option = Pattern.compile("-Dmaven\\.ext\\.class\\.path=(\\S+)").matcher(String.valueOf(System.getenv("MAVEN_OPTS")));
        if (option.find() && !System.getProperty("maven.ext.class.path", "").contains(option.group(1))) {
            System.err.println("db-matrix: the extensions in MAVEN_OPTS are not loaded. Set MAVEN_OPTS before set-up, not after.");
        }
    }
}
