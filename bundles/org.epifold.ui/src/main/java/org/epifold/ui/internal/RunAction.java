package org.epifold.ui.internal;

import org.eclipse.jface.action.Action;

/** A menu or toolbar item that runs a piece of code. */
public final class RunAction extends Action {
    private final Runnable code;

    public RunAction(String label, Runnable code) {
        super(label);
        this.code = code;
    }

    public RunAction(String label, String icon, Runnable code) {
        super(label, Appearance.icon(icon));
        this.code = code;
    }

    @Override
    public void run() {
        code.run();
    }
}
