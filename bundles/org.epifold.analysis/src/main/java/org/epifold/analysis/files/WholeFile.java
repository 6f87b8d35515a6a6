package org.epifold.analysis.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file whole or not at all. */
public final class WholeFile {
    private WholeFile() {}

    /** Replaces the file, or the one it links to, by renaming a finished copy over it. Keeps its permissions. */
    public static void write(Path file, byte[] content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
            throw new IOException("it is not a file that can be written");
        }
        Path draft = target.resolveSibling(".epifold-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            Files.write(
                    draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
