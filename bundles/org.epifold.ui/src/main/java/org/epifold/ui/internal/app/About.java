package org.epifold.ui.internal.app;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.epifold.ui.internal.Appearance;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The About box. */
final class About {
    private About() {}

    static void show(Shell parent) {
        Version version = FrameworkUtil.getBundle(About.class).getVersion();
        String text = String.join(
                "\n\n",
                "Epifold " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
                "What does it take to eradicate this infection? From a model's text to R0, the direction of the"
                        + " bifurcation and the eradication effort.",
                "Free software under the Eclipse Public License 2.0, built on the Eclipse platform, EMF and Xtext."
                        + " The licences of its libraries are listed in docs/licences.md.");
        Image logo = Appearance.icon("logo").createImage();
        try {
            new MessageDialog(parent, "About Epifold", null, text, MessageDialog.NONE, 0, "Close") {
                @Override
                public Image getImage() {
                    return logo;
                }
            }.open();
        } finally {
            logo.dispose();
        }
    }
}
