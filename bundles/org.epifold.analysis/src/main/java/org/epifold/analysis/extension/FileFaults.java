package org.epifold.analysis.extension;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts a failure of the file system into words. Java's own message is often only the path. */
public final class FileFaults {
    private FileFaults() {}

    /** A clause, such as "there is no such file or folder". */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (e instanceof NotDirectoryException) {
            return "it is not a folder";
        }
        String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
        return reason == null || reason.isEmpty()
                ? e.toString()
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
