package dbmatrix;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A script that a project's own JDBC URL names. */
final class Script {
    /** A semicolon, or something in which one ends no statement. */
    private static final Pattern TOKEN = Pattern.compile(
            "(;)|--[^\\n]*+|/\\*.*?\\*/|'[^']*+'|\"[^\"]*+\"|`[^`]*+`|\\$\\$.*?\\$\\$|\\b(BEGIN|CASE)\\b|\\b(END)\\b(?:\\s+(IF|LOOP|WHILE|REPEAT)\\b|\\s+CASE\\b)?",
            Pattern.DOTALL | Pattern.CASE_INSENSITIVE);

    private static final Pattern COMMENTS = Pattern.compile("(?s)--[^\\n]*+|/\\*(?!!).*?\\*/");

    private Script() {}

    static List<String> statementsOf(String name, ClassLoader loader, Profile profile) throws IOException {
        String text = read(name, loader);
        return Boolean.parseBoolean(profile.fact("takesWholeScript")) ? Collections.singletonList(text) : split(text);
    }

    private static String read(String name, ClassLoader loader) throws IOException {
        boolean isResource = name.startsWith("classpath:");
        String path = name.replaceFirst("^classpath:/?|^file:", "");
        try (InputStream input = isResource ? loader.getResourceAsStream(path) : new FileInputStream(path)) {
            if (input == null) {
                throw new FileNotFoundException(name);
            }
            Scanner whole = new Scanner(input, "UTF-8").useDelimiter("\\A");
            return whole.hasNext() ? whole.next().replaceFirst("^\uFEFF", "") : "";
        }
    }

    private static List<String> split(String text) {
        List<String> statements = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            // A statement that is nothing but BEGIN starts a transaction, and no block.
            if (token.group(2) != null && !isEmpty(text.substring(start, token.start()))) {
                depth++;
            } else if (token.group(3) != null && token.group(4) == null) {
                depth = Math.max(depth - 1, 0);
            } else if (token.group(1) != null && depth == 0) {
                statements.add(text.substring(start, token.start()));
                start = token.end();
            }
        }
        statements.add(text.substring(start));
        statements.removeIf(Script::isEmpty);
        return statements;
    }

    private static boolean isEmpty(String sql) {
        return COMMENTS.matcher(sql).replaceAll("").trim().isEmpty();
    }
}
