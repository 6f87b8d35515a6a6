package org.epifold.ui.internal.editor;

import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

/** What the editor offers beyond plain text editing, in the order of the menus. */
public enum EditorCommand {
    COMPLETE(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS, "C&ontent Assist"),
    QUICK_FIX(ITextEditorActionDefinitionIds.QUICK_ASSIST, "&Quick Fix"),
    DEFINITION("org.epifold.ui.definition", "&Go to Definition"),
    REFERENCES("org.epifold.ui.references", "N&ext Reference"),
    RENAME("org.epifold.ui.rename", "Re&name..."),
    FORMAT("org.epifold.ui.format", "For&mat"),
    COMMENT("org.epifold.ui.comment", "Toggle Comment");

    private final String id;
    private final String label;

    EditorCommand(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}
