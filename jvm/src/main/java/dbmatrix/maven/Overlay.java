package dbmatrix.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.UUID;

/** One of the build's output files, replaced for the tests. Its record on disk lets any later process put it back. */
final class Overlay {
    private final Path record;
    private final Path target;

    Overlay(Path records, Path target) {
        this.target = target.toAbsolutePath();
        this.record = records.resolve(UUID.nameUUIDFromBytes(bytesOf(this.target.toString())).toString());
    }

    /** Undoes every profile's overlays in these directories. */
    static void restoreBelow(Path records, File... directories) throws IOException {
        File[] all = records.toFile().listFiles();
        for (File record : all == null ? new File[0] : all) {
            try {
                Path target = Paths.get(new String(Files.readAllBytes(record.toPath().resolve("target")), StandardCharsets.UTF_8));
                if (Arrays.stream(directories).anyMatch(directory -> target.startsWith(directory.toPath()))) {
                    new Overlay(records, target).restore();
                }
            } catch (NoSuchFileException inUseByAnotherBuild) {
                // That build is writing or removing its own record.
            }
        }
    }

    /** @param owner the set-up whose tear-down puts the file back, if this build cannot */
    void write(String owner, byte[] content) throws IOException {
        Files.createDirectories(record);
        makePrivate(record.toFile());
        Files.write(record.resolve("owner"), bytesOf(owner));
        Files.write(record.resolve("target"), bytesOf(target.toString()));
        if (Files.exists(target)) {
            Files.write(record.resolve("original"), Files.readAllBytes(target));
        }
        makePrivate(Files.write(record.resolve("written"), content).toFile());
        Files.createDirectories(target.getParent());
        Files.write(target, content);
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

    /** What was written holds the profile's password. */
    private static void makePrivate(File file) {
        file.setReadable(false, false);
        file.setReadable(true, true);
        file.setExecutable(false, false);
        file.setExecutable(file.isDirectory(), true);
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
