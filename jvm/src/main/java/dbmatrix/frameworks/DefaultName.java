package dbmatrix.frameworks;

import dbmatrix.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Chooses, among a project's data sources or persistence units, those that get the profile's database. */
enum DefaultName {
    DATA_SOURCE("db-matrix.data-source"),
    PERSISTENCE_UNIT("db-matrix.persistence-unit");

    /** The first of these that a name matches decides. If none does, the first name is the default. */
    private static final List<Pattern> SIGNS = Arrays.asList(
            Pattern.compile("^default$|^spring\\.datasource$"),
            Pattern.compile("(?<![a-z])test|Test|TEST"),
            Pattern.compile("(?i)(?<![a-z])(default|primary|main)"));

    /** The profile's property that overrides the choice. */
    private final String key;

    DefaultName(String key) {
        this.key = key;
    }

    List<String> choose(Collection<String> names, Profile profile) {
        String stated = profile.properties().get(key);
        if (stated != null) {
            return Arrays.asList(stated.trim().split("\\s*,\\s*"));
        }
        for (Pattern sign : SIGNS) {
            for (String name : names) {
                if (sign.matcher(name).find()) {
                    return Collections.singletonList(name);
                }
            }
        }
        return names.isEmpty() ? Collections.emptyList() : Collections.singletonList(names.iterator().next());
    }

    /** Says which were changed, and how to change the others. */
    String describe(String what, Collection<String> changed, Collection<String> all) {
        List<String> others = new ArrayList<>(all);
        others.removeAll(changed);
        String done = changed.isEmpty() ? "no " + what : what + " " + String.join(", ", changed);
        String left = others.isEmpty()
                ? ""
                : "; not changed: " + String.join(", ", others) + " (the profile's property " + key + " chooses)";
        return done + " gets the profile's database" + left;
    }
}
