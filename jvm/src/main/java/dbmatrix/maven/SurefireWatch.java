package dbmatrix.maven;

import dbmatrix.Profile;
import dbmatrix.SurefireAgent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Starts {@link SurefireAgent} in the JVMs that Surefire forks. */
final class SurefireWatch {
    private SurefireWatch() {}

    /** False if it cannot be done. */
    static boolean arrange(Surefire surefire, Profile profile, Path scratch)
            throws IOException, ReflectiveOperationException {
        Path jar = scratch.resolve("engine-watch.jar");
        boolean wouldBeMisread = jar.toString().matches(".*[=\"].*");
        if (!surefire.forks() || wouldBeMisread) {
            // A receipt with no end, so that those of other modules are not taken for the whole build.
            Files.write(Files.createDirectories(profile.directory().resolve("test-jvms")).resolve("unwatched"), new byte[0]);
            return false;
        }
        writeJar(jar);
        byte[] directory = profile.directory().toString().getBytes(StandardCharsets.UTF_8);
        // The library behind -javaagent. That option also adds a module, which costs the JVM its archived module
        // graph and 40 ms. Surefire's main class is on the class path, so the module is there anyway.
        surefire.addJvmOption("\"-agentlib:instrument=" + jar + "=" + Base64.getEncoder().encodeToString(directory) + "\"");
        return true;
    }

    /** An agent's jar joins the system class path, where the rest of our own jar would be found by Spring. */
    private static void writeJar(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", SurefireAgent.class.getName());
        try (JarOutputStream output = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (String name : SurefireAgent.CLASSES.split(" ")) {
                output.putNextEntry(new JarEntry("dbmatrix/" + name + ".class"));
                try (InputStream classFile = SurefireAgent.class.getResourceAsStream(name + ".class")) {
                    byte[] buffer = new byte[8192];
                    for (int length = classFile.read(buffer); length > 0; length = classFile.read(buffer)) {
                        output.write(buffer, 0, length);
                    }
                }
            }
        }
    }
}
