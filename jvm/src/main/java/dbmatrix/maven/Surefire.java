package dbmatrix.maven;

import dbmatrix.PropertyFiles;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.plugin.Mojo;

/** The settings of a Surefire or Failsafe goal that is about to run. Their classes are not ours to link to. */
final class Surefire {
    private static final Pattern DEFINITION = Pattern.compile("-D([^=\\s]+)=[\"']?([^\"'\\s]*)");

    private static final int DEEPEST_WRAPPER = 4;

    private final Object mojo;

    Surefire(Object mojo) {
        Object inner = unwrapped(mojo, DEEPEST_WRAPPER);
        this.mojo = inner != null ? inner : mojo;
    }

    /** Another extension, such as Develocity's, may have put a proxy around the goal. Null if the goal is not in there. */
    private static Object unwrapped(Object wrapper, int depth) {
        Object candidate = Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> type = candidate.getClass(); type != null && !type.getName().startsWith("java."); type = type.getSuperclass()) {
            types.add(type);
        }
        if (types.stream().anyMatch(type -> type.getSimpleName().equals("AbstractSurefireMojo"))) {
            return candidate;
        }
        for (Class<?> type : depth > 0 ? types : Collections.<Class<?>>emptyList()) {
            for (Field field : type.getDeclaredFields()) {
                Object inner = valueOf(field, candidate);
                Object found = inner instanceof Mojo || inner instanceof InvocationHandler ? unwrapped(inner, depth - 1) : null;
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private static Object valueOf(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException | RuntimeException closedToUs) {
            return null;
        }
    }

    File testClasses() throws ReflectiveOperationException {
        return (File) field("testClassesDirectory").get(mojo);
    }

    /** A directory; or for Failsafe, the jar that has been built. */
    File mainClasses() throws ReflectiveOperationException {
        try {
            return (File) mojo.getClass().getMethod("getMainBuildPath").invoke(mojo);
        } catch (NoSuchMethodException beforeVersion3) {
            return (File) mojo.getClass().getMethod("getClassesDirectory").invoke(mojo);
        }
    }

    void setMainClasses(File entry) throws ReflectiveOperationException {
        field("classesDirectory").set(mojo, entry);
    }

    /** The system properties in the POM's own properties file. */
    Map<String, String> propertiesInFile() throws ReflectiveOperationException, IOException {
        File file = (File) field("systemPropertiesFile").get(mojo);
        return PropertyFiles.read(file == null ? new File("").toPath() : file.toPath());
    }

    void setPropertiesFile(File file) throws ReflectiveOperationException {
        field("systemPropertiesFile").set(mojo, file);
    }

    /** Surefire 2 has {@code forkMode}, and from 2.14 on {@code forkCount}. */
    boolean forks() throws ReflectiveOperationException {
        return !"0".equals(valueIfKnown("forkCount")) && !String.valueOf(valueIfKnown("forkMode")).matches("never|none");
    }

    private Object valueIfKnown(String name) throws IllegalAccessException {
        try {
            return field(name).get(mojo);
        } catch (NoSuchFieldException notInThisVersion) {
            return null;
        }
    }

    /** Where the goal writes its XML reports, or null if it is told to write none. */
    File reportsDirectory() throws ReflectiveOperationException {
        return Boolean.TRUE.equals(valueIfKnown("disableXmlReport")) ? null : (File) field("reportsDirectory").get(mojo);
    }

    /** Makes the goal run every test, and succeed though some fail. Failsafe has each setting in another goal. */
    void goOnAfterFailures() throws ReflectiveOperationException {
        setIfKnown("testFailureIgnore", true);
        setIfKnown("skipAfterFailureCount", 0);
    }

    private void setIfKnown(String name, Object value) throws ReflectiveOperationException {
        if (valueIfKnown(name) != null) {
            field(name).set(mojo, value);
        }
    }

    /** Adds to the options of the JVMs that the goal forks. */
    void addJvmOption(String option) throws ReflectiveOperationException {
        Object own = field("argLine").get(mojo);
        field("argLine").set(mojo, own == null ? option : own + " " + option);
    }

    /** The system properties that the POM sets, in any of the ways that it can. */
    Map<String, String> properties() throws ReflectiveOperationException, IOException {
        Map<String, String> properties = propertiesInFile();
        Matcher definition = DEFINITION.matcher(String.valueOf(field("argLine").get(mojo)));
        while (definition.find()) {
            properties.put(definition.group(1), definition.group(2));
        }
        for (String name : new String[] {"systemProperties", "systemPropertyVariables"}) {
            Map<?, ?> values = (Map<?, ?>) field(name).get(mojo);
            if (values != null) {
                properties.putAll(PropertyFiles.asText(values));
            }
        }
        return properties;
    }

    private Field field(String name) throws NoSuchFieldException {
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
}
