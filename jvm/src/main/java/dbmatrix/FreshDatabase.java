package dbmatrix;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A copy of the profile's database, from DB_FRESH_URL. */
public final class FreshDatabase {
    private final String jdbcUrl;
    private final String release;

    private FreshDatabase(String answer) throws IOException {
        jdbcUrl = field(answer, "jdbcUrl");
        release = field(answer, "release");
    }

    static FreshDatabase lease(String freshUrl) throws IOException {
        return new FreshDatabase(send("POST", freshUrl));
    }

    String jdbcUrl() {
        return jdbcUrl;
    }

    public void giveBack() {
        try {
            send("DELETE", release);
        } catch (IOException goneAlready) {
            // A reset or the tear-down has taken it.
        }
    }

    private static String send(String method, String url) throws IOException {
        HttpURLConnection request = (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
        request.setRequestMethod(method);
        if (request.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST) {
            throw new IOException(request.getResponseMessage());
        }
        try (InputStream body = request.getInputStream()) {
            Scanner whole = new Scanner(body, "UTF-8").useDelimiter("\\A");
            return whole.hasNext() ? whole.next() : "";
        }
    }

    /** The tests may have no library for JSON. A URL has no control character, so each escape is of the next one. */
    private static String field(String json, String name) throws IOException {
        Matcher field = Pattern.compile("\"" + name + "\":\"((?:[^\"\\\\]++|\\\\.)*+)\"").matcher(json);
        if (!field.find()) {
            throw new IOException("DB_FRESH_URL has answered with no " + name);
        }
        return field.group(1).replaceAll("\\\\(.)", "$1");
    }
}
