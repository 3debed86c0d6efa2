package dbmatrix.frameworks;

import dbmatrix.Profile;
import dbmatrix.Worker;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The parts of a JDBC connection, and the keys that Hibernate and JPA have for them. */
enum ConnectionPart {
    URL("url", "url"),
    USERNAME("username", "user"),
    PASSWORD("password", "password"),
    DRIVER("driver_class", "driver");

    final String hibernateKey;
    final String jakartaKey;
    final String javaxKey;

    ConnectionPart(String inHibernate, String inJpa) {
        hibernateKey = "hibernate.connection." + inHibernate;
        jakartaKey = "jakarta.persistence.jdbc." + inJpa;
        javaxKey = "javax.persistence.jdbc." + inJpa;
    }

    List<String> keys() {
        return Arrays.asList(hibernateKey, jakartaKey, javaxKey);
    }

    /** The profile's value, which is empty where it has none. */
    String of(Profile profile) {
        return profile.properties().getOrDefault(hibernateKey, "");
    }

    /** The value under whichever key is set, or null. */
    String in(Map<String, String> properties) {
        return keys().stream().filter(properties::containsKey).map(properties::get).findFirst().orElse(null);
    }

    static Map<String, String> without(Map<String, String> properties) {
        Map<String, String> rest = new TreeMap<>(properties);
        for (ConnectionPart part : values()) {
            rest.keySet().removeAll(part.keys());
        }
        return rest;
    }

    /** Puts the profile's whole connection in place of the one in {@code properties}, under each key in use. */
    static void replaceIn(Map<String, String> properties, Profile profile) {
        for (ConnectionPart part : values()) {
            String value = profile.properties().get(part.hibernateKey);
            if (value == null) {
                properties.keySet().removeAll(part.keys());
                continue;
            }
            properties.put(part.hibernateKey, value);
            part.keys().forEach(key -> properties.replace(key, value));
        }
    }

    /** With workers, a file that wins over the system properties must take its URL from one, since each JVM has its own. */
    static void leaveUrlToWorker(Map<String, String> properties, Profile profile) {
        String url = URL.of(profile);
        String reference = "${" + Worker.URL_PROPERTY + "}";
        if (profile.hasWorkers()) {
            properties.replaceAll((key, value) -> value.startsWith(url) ? reference + value.substring(url.length()) : value);
        }
    }

    /** Whether a URL is for another driver than the profile's is. */
    static boolean isOtherEngine(String url, Profile profile) {
        String[] parts = URL.of(profile).split(":");
        return url != null && url.startsWith("jdbc:") && parts.length > 1 && !url.contains(":" + parts[1] + ":");
    }
}
