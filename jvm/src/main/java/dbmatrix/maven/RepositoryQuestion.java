package dbmatrix.maven;

import dbmatrix.PropertyFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.settings.Mirror;
import org.eclipse.aether.repository.RemoteRepository;

/** Tells {@code ask-maven.ts} which repositories this Maven uses for an empty project. It needs no plugin. */
@Named("db-matrix-repositories")
@Singleton
public final class RepositoryQuestion extends AbstractMavenLifecycleParticipant {
    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        String file = System.getenv("DB_MATRIX_ANSWER");
        if (file == null) {
            return;
        }
        MavenExecutionRequest request = session.getRequest();
        Map<String, String> answer = new HashMap<>();
        answer.put("localRepository", session.getRepositorySession().getLocalRepository().getBasedir().getPath());
        answer.put("userSettings", pathOf(request.getUserSettingsFile()));
        answer.put("globalSettings", pathOf(request.getGlobalSettingsFile()));
        List<RemoteRepository> repositories = beforeMirrors(session.getProjects().get(0).getRemoteProjectRepositories());
        for (int index = 0; index < repositories.size(); index++) {
            answer.put("repository." + index + ".id", repositories.get(index).getId());
            answer.put("repository." + index + ".url", repositories.get(index).getUrl());
        }
        for (int index = 0; index < request.getMirrors().size(); index++) {
            Mirror mirror = request.getMirrors().get(index);
            answer.put("mirror." + index + ".id", mirror.getId());
            answer.put("mirror." + index + ".url", mirror.getUrl());
            answer.put("mirror." + index + ".mirrorOf", mirror.getMirrorOf());
            answer.put("mirror." + index + ".blocked", String.valueOf(isBlocked(mirror)));
        }
        try {
            Files.write(Paths.get(file), PropertyFiles.format(answer));
        } catch (IOException fault) {
            throw new MavenExecutionException("db-matrix could not write Maven's answer: " + fault, fault);
        }
    }

    /** The mirrors are told apart, since they also apply to the repositories of the real project. */
    private static List<RemoteRepository> beforeMirrors(List<RemoteRepository> used) {
        List<RemoteRepository> declared = new ArrayList<>();
        for (RemoteRepository repository : used) {
            if (repository.getMirroredRepositories().isEmpty()) {
                declared.add(repository);
            } else {
                declared.addAll(repository.getMirroredRepositories());
            }
        }
        return declared;
    }

    private static boolean isBlocked(Mirror mirror) {
        try {
            return mirror.isBlocked();
        } catch (NoSuchMethodError beforeVersion38) {
            return false;
        }
    }

    private static String pathOf(File file) {
        return file == null ? "" : file.getAbsolutePath();
    }
}
