package org.epifold.ui.internal;

import java.util.Arrays;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The colours of the light and the dark theme, and the icons. */
public final class Appearance {
    public static final String BUNDLE = "org.epifold.ui";

    private static final String OWN_COLOURS = "org.eclipse.e4.ui.css.disabled";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";

    /** A use of colour, with its value in each theme. */
    public enum Ink {
        PAPER(0xffffff, 0x1e1f22),
        TEXT(0x1a1a1a, 0xdfe1e5),
        FAINT(0x6b6f76, 0x9a9ea6),
        LINK(0x0b5cad, 0x6cb2ff),
        CAUTION(0x8a4b00, 0xf2c069),
        CAUTION_PAPER(0xfff3d6, 0x453a20),
        NOTE_PAPER(0xe6f0fa, 0x25364a),
        KEYWORD(0x1f4e9e, 0x82aaff),
        INFECTED(0xc2410c, 0xff9466),
        COMPARTMENT(0x00705a, 0x5fd0b0),
        NUMBER(0x7a3e9d, 0xd0a3f0),
        STRING(0x55682a, 0xaac48a);

        private final int light;
        private final int dark;

        Ink(int light, int dark) {
            this.light = light;
            this.dark = dark;
        }

        public Color color() {
            int rgb = isDark() ? dark : light;
            return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
        }
    }

    private Appearance() {}

    public static boolean isDark() {
        IThemeEngine engine = engine();
        ITheme theme = engine == null ? null : engine.getActiveTheme();
        return theme != null && theme.getId().contains("dark");
    }

    /** Changes the theme, now and for later starts. */
    public static void setDark(boolean dark) {
        IThemeEngine engine = engine();
        if (engine != null) {
            engine.setTheme(dark ? DARK : LIGHT, true);
            if (!dark) {
                Arrays.stream(Display.getCurrent().getShells()).forEach(Appearance::lighten);
            }
        }
    }

    /** Back in the light theme, text and sliders would keep the colours of the dark one until the next start. */
    private static void lighten(Control control) {
        if (control.getData(OWN_COLOURS) == null) {
            control.setForeground(Ink.TEXT.color());
        }
        if (control instanceof Scale) {
            control.setBackground(control.getParent().getBackground());
        }
        if (control instanceof Composite composite) {
            Arrays.stream(composite.getChildren()).forEach(Appearance::lighten);
        }
    }

    /** Runs the action now and after each change of theme, for as long as the control lives. */
    public static void follow(Control control, Runnable action) {
        Runnable guarded = () -> {
            if (!control.isDisposed()) {
                action.run();
            }
        };
        Display display = control.getDisplay();
        IEclipsePreferences choice = InstanceScope.INSTANCE.getNode("org.eclipse.e4.ui.css.swt.theme");
        IEclipsePreferences.IPreferenceChangeListener listener = event -> display.asyncExec(guarded);
        choice.addPreferenceChangeListener(listener);
        control.addDisposeListener(event -> choice.removePreferenceChangeListener(listener));
        action.run();
    }

    /** Keeps the theme's style sheet from painting over the colours that the control is given. */
    public static void ownColours(Control control) {
        control.setData(OWN_COLOURS, true);
    }

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/" + name + ".svg")
                .orElseThrow();
    }

    private static @Nullable IThemeEngine engine() {
        return PlatformUI.getWorkbench().getService(IThemeEngine.class);
    }
}
