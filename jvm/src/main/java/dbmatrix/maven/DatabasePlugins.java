package dbmatrix.maven;

import dbmatrix.Profile;
import dbmatrix.frameworks.Flyway;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.inject.Inject;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.eclipse.aether.RepositorySystem;

/** Gives the profile's driver to the plugins that connect to a database themselves. Their own jars stay first. */
@Named("db-matrix-plugins")
@Singleton
public final class DatabasePlugins extends Extension {
    private static final String FLYWAY = "flyway-maven-plugin";
    private static final List<String> PLUGINS = Arrays.asList(FLYWAY, "liquibase-maven-plugin", "jooq-codegen-maven");

    @Inject
    public DatabasePlugins(RepositorySystem repositories) {
        super(repositories);
    }

    @Override
    boolean appliesTo(String plugin, String goal) {
        return PLUGINS.contains(plugin);
    }

    @Override
    void apply(Profile profile, MojoExecutionEvent event) throws IOException {
        PluginDescriptor plugin = event.getExecution().getMojoDescriptor().getPluginDescriptor();
        List<File> jars = new ArrayList<>(profile.drivers());
        jars.addAll(profile.driverLibraries());
        String module = plugin.getArtifactId().equals(FLYWAY) ? Flyway.moduleFor(profile, plugin.getVersion()) : null;
        if (module != null) {
            fetch(module, event.getProject().getRemotePluginRepositories(), jars, event);
        }
        for (File jar : jars) {
            plugin.getClassRealm().addURL(jar.toURI().toURL());
        }
        inform(event, "this plugin has the driver of the profile " + profile.name());
    }
}
