package org.epifold.ui.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.epifold.analysis.files.TextFile;
import org.jspecify.annotations.Nullable;

/** Has the editor decode a file as the command line does: as UTF-8, UTF-16 or Windows-1252, whichever it is. */
public final class ModelEncoding implements ITextContentDescriber {

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            TextFile file = TextFile.decode(contents.readNBytes(TextFile.MOST_BYTES));
            String charset = file.charset().name();
            if (file.marked() && description.isRequested(IContentDescription.BYTE_ORDER_MARK)) {
                description.setProperty(
                        IContentDescription.BYTE_ORDER_MARK,
                        switch (charset) {
                            case "UTF-8" -> IContentDescription.BOM_UTF_8;
                            case "UTF-16LE" -> IContentDescription.BOM_UTF_16LE;
                            case "UTF-16BE" -> IContentDescription.BOM_UTF_16BE;
                            default -> null;
                        });
            }
            if (description.isRequested(IContentDescription.CHARSET)) {
                description.setProperty(
                        IContentDescription.CHARSET,
                        file.marked() && charset.startsWith("UTF-16") ? "UTF-16" : charset);
            }
        }
        return VALID;
    }

    /** Asked on saving. No encoding is named, so the text is saved as UTF-8, which can hold any letter. */
    @Override
    public int describe(java.io.Reader contents, @Nullable IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
