package dbmatrix.frameworks;

import dbmatrix.Profile;
import dbmatrix.Worker;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a JDBC connection, and the keys that Hibernate and JPA have for them. */
enum ConnectionPart {
    URL("url", "url"),
    USERNAME("username", "user"),
    PASSWORD("password", "password"),
    DRIVER("driver_class", "driver");

    private static final Pattern IN_MEMORY = Pattern.compile("jdbc:\\w+:mem(ory)?:");
    private static final List<String> ACCOUNT = Arrays.asList(";USER=", ";PASSWORD=");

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

    /**
     * The profile's URL in place of a project's own. If both are in one engine's memory, the project keeps its options,
     * such as H2's {@code MODE}, unless the profile has another value for one.
     */
    static String urlInPlaceOf(String own, Profile profile) {
        String url = URL.of(profile);
        Matcher inMemory = IN_MEMORY.matcher(url);
        if (own == null || own.contains("${") || !inMemory.lookingAt() || !own.startsWith(inMemory.group())) {
            return url;
        }
        StringBuilder merged = new StringBuilder(url);
        List<String> parts = Arrays.asList(own.split("(?<!\\\\);"));
        for (String option : parts.subList(1, parts.size())) {
            String name = ";" + option.split("=", 2)[0].toUpperCase(Locale.ROOT) + "=";
            if (!url.toUpperCase(Locale.ROOT).contains(name) && !ACCOUNT.contains(name)) {
                merged.append(';').append(option);
            }
        }
        return merged.toString();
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
        String url = urlInPlaceOf(URL.in(properties), profile);
        for (ConnectionPart part : values()) {
            String value = part == URL && !url.isEmpty() ? url : profile.properties().get(part.hibernateKey);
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
