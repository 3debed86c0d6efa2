package dbmatrix.redirect;

import dbmatrix.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The URL of a database that a test JVM would run by itself, or start with Testcontainers. */
public final class EmbeddedUrl {
    /** A name that is made up for one test: it has a UUID or a long number in it. */
    private static final Pattern MADE_UP = Pattern.compile("\\p{XDigit}{8}-\\p{XDigit}{4}-|\\d{6}");
    /** A container goes with its last connection, as some databases in memory do. */
    private static final String PASSING_CONTAINER = "tc:(?!.*TC_DAEMON=true).*";
    private static final Pattern IN_MEMORY = Pattern.compile("(?is)jdbc:(\\w+:mem(ory)?:|tc:).*");
    private static final Pattern SCRIPT =
            Pattern.compile("(?i)[?&]TC_INITSCRIPT=([^&?]+)|RUNSCRIPT\\s+FROM\\s+'([^']+)'");

    private final String text;

    public EmbeddedUrl(String text) {
        this.text = text;
    }

    public boolean isOf(String scheme) {
        return text.regionMatches(true, 0, "jdbc:" + scheme + ":", 0, scheme.length() + "jdbc::".length());
    }

    /** Without its options and its account, and so without any secret. */
    public String database() {
        return text.replaceAll("(?s)[;?\\r\\n].*", "").replaceAll("//[^/]*@", "//");
    }

    boolean hasMadeUpName() {
        return MADE_UP.matcher(database()).find();
    }

    boolean goesWhenClosed(Profile profile) {
        return text.matches("(?is)jdbc:(" + profile.fact("goesWhenClosed") + "|" + PASSING_CONTAINER + ")");
    }

    /** A file may hold what an earlier step of the build has made. */
    boolean beginsEmpty(Profile profile) {
        return IN_MEMORY.matcher(text).matches() || goesWhenClosed(profile) || hasMadeUpName();
    }

    /** The scripts that it names, as {@code classpath:NAME} or a file's path. */
    public List<String> scripts() {
        List<String> scripts = new ArrayList<>();
        for (Matcher script = SCRIPT.matcher(text); script.find(); ) {
            String ofContainer = script.group(1);
            boolean isResource = ofContainer != null && !ofContainer.startsWith("file:");
            scripts.add(isResource ? "classpath:" + ofContainer : ofContainer != null ? ofContainer : script.group(2));
        }
        return scripts;
    }
}
