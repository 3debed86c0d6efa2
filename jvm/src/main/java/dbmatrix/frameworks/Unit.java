package dbmatrix.frameworks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JPA persistence unit or a Hibernate session factory, as an XML file describes it. */
abstract class Unit {
    private static final String[] DIALECT_KEYS = {
        "hibernate.dialect",
        "eclipselink.target-database",
        "openjpa.jdbc.DBDictionary",
        "jakarta.persistence.database-product-name",
        "javax.persistence.database-product-name"
    };

    final String name;
    final Map<String, String> properties = new LinkedHashMap<>();
    /** It names a data source of its container, such as a JNDI name. */
    boolean hasDataSource;

    Unit(String name) {
        this.name = name;
    }

    /** Gives the tests a file in which this unit has exactly these properties. */
    abstract void save(Map<String, String> changed, TestJvm jvm) throws IOException;

    private String url() {
        return ConnectionPart.URL.in(properties);
    }

    /** Gives the profile to the default unit, and to the others that use the same database. */
    static void redirectDefault(List<Unit> units, String what, TestJvm jvm) throws IOException {
        List<Unit> candidates = new ArrayList<>(units);
        candidates.removeIf(unit -> unit.url() == null && (unit.hasDataSource || jvm.hasManagedDataSource));
        if (candidates.isEmpty()) {
            return;
        }
        List<String> chosen = DefaultName.PERSISTENCE_UNIT.choose(namesOf(candidates), jvm.profile);
        List<Unit> changed = new ArrayList<>();
        for (Unit unit : candidates) {
            boolean sharesDatabase = candidates.stream()
                    .anyMatch(other -> chosen.contains(other.name) && Objects.equals(other.url(), unit.url()));
            if (sharesDatabase || unit.url() == null) {
                unit.save(unit.redirected(jvm), jvm);
                changed.add(unit);
            } else {
                jvm.hasOtherDatabase = true;
            }
        }
        jvm.notes.add(DefaultName.PERSISTENCE_UNIT.describe(what, namesOf(changed), namesOf(units)));
    }

    private static Set<String> namesOf(List<Unit> units) {
        return units.stream().map(unit -> unit.name).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Map<String, String> redirected(TestJvm jvm) {
        Map<String, String> changed = new LinkedHashMap<>(properties);
        // filter-copy or build-properties may have written the URL already, perhaps with more parameters.
        boolean isRedirected = url() != null && url().startsWith(ConnectionPart.URL.of(jvm.profile));
        if (!isRedirected) {
            ConnectionPart.replaceIn(changed, jvm.profile);
        }
        Stream.of(DIALECT_KEYS).filter(key -> jvm.profile.isForeignDialect(changed.get(key))).forEach(changed::remove);
        ConnectionPart.without(jvm.profile.properties()).forEach(changed::replace);
        ConnectionPart.leaveUrlToWorker(changed, jvm.profile);
        return changed;
    }
}
