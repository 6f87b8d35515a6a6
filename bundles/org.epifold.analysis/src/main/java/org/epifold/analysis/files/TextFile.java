package org.epifold.analysis.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epifold.analysis.AnalysisException;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, and what is needed to save it the same way.
 *
 * @param text without the byte-order mark
 * @param marked whether the file has a byte-order mark
 */
public record TextFile(String text, Charset charset, boolean marked) {
    /** The size of the largest file that is read. */
    public static final int MOST_BYTES = 8_000_000;

    private static final String MARK = "\uFEFF";

    /** @throws AnalysisException if the file is too large */
    public static TextFile read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw tooLarge();
            }
            return decode(bytes);
        }
    }

    /** The refusal of a text of more than {@link #MOST_BYTES}. */
    public static AnalysisException tooLarge() {
        return AnalysisException.model(
                "too-large",
                "The file is larger than the limit of " + MOST_BYTES / 1_000_000
                        + " MB. Indices and loops can say the same in less.",
                null);
    }

    public static TextFile decode(byte[] bytes) {
        Charset charset = wideCharset(bytes);
        String text;
        if (charset != null) {
            text = new String(bytes, charset);
        } else {
            try {
                charset = StandardCharsets.UTF_8;
                text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            } catch (CharacterCodingException notUtf8) {
                // A mark, a Greek letter or a mathematical sign shows UTF-8, whatever stray bytes lie between.
                boolean mostly = new String(bytes, StandardCharsets.UTF_8)
                        .chars()
                        .anyMatch(c -> c == 0xFEFF || (c >= 'Α' && c <= 'ω') || (c >= '←' && c <= '⋿'));
                charset = mostly ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
                text = new String(bytes, charset);
            }
        }
        boolean marked = text.startsWith(MARK) || charset.name().startsWith("UTF-32");
        return new TextFile(text.startsWith(MARK) ? text.substring(1) : text, charset, marked);
    }

    /** Another text in this file's encoding. */
    public byte[] encode(String other) {
        return ((marked ? MARK : "") + other).getBytes(charset);
    }

    /** Without a mark, UTF-16 shows in the zero bytes of its ASCII characters, which are all on one side. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        int sample = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (zeros[1] > sample / 16 && zeros[1] > 10 * zeros[0])) {
            return StandardCharsets.UTF_16LE;
        } else if (startsWith(bytes, 0xFE, 0xFF) || (zeros[0] > sample / 16 && zeros[0] > 10 * zeros[1])) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        boolean same = bytes.length >= start.length;
        for (int i = 0; same && i < start.length; i++) {
            same = (bytes[i] & 0xFF) == start[i];
        }
        return same;
    }
}
