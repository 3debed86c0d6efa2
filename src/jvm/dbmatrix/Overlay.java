package dbmatrix;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;

/** One of the build's output files, replaced for the tests. Its record on disk lets any later process put it back. */
final class Overlay {
    private final Path record;
    private final String owner;
    private final Path target;

    Overlay(Path records, String owner, Path target) {
        this.target = target.toAbsolutePath();
        this.owner = owner;
        this.record = records.resolve(UUID.nameUUIDFromBytes(bytesOf(this.target.toString())).toString());
    }

    Overlay write(byte[] content) throws IOException {
        Files.createDirectories(record);
        Files.write(record.resolve("owner"), bytesOf(owner));
        Files.write(record.resolve("target"), bytesOf(target.toString()));
        if (Files.exists(target)) {
            Files.write(record.resolve("original"), Files.readAllBytes(target));
        }
        Files.write(record.resolve("written"), content);
        Files.createDirectories(target.getParent());
        Files.write(target, content);
        return this;
    }

    /** Undoes any profile's overlay. A file that differs from what was written has been built again, and stays. */
    void restore() throws IOException {
        Path written = record.resolve("written");
        Path original = record.resolve("original");
        if (Files.exists(written)
                && Files.exists(target)
                && Arrays.equals(Files.readAllBytes(written), Files.readAllBytes(target))) {
            if (Files.exists(original)) {
                Files.write(target, Files.readAllBytes(original));
            } else {
                Files.delete(target);
            }
        }
        for (String part : new String[] {"written", "original", "target", "owner", ""}) {
            Files.deleteIfExists(record.resolve(part));
        }
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
