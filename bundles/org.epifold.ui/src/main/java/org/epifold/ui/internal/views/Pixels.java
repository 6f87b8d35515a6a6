package org.epifold.ui.internal.views;

import java.awt.image.BufferedImage;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.epifold.figures.output.Theme;
import org.epifold.ui.internal.Appearance;

/** A picture as pixels, made in the background and turned into an image on the UI thread. */
record Pixels(ImageData data, int zoom) {
    /** The zoom is the screen's pixels to a hundred of its units. */
    static Pixels of(BufferedImage image, boolean transparent, int zoom) {
        int width = image.getWidth();
        ImageData data = new ImageData(width, image.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        int[] row = new int[width];
        byte[] alpha = new byte[width];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getDataElements(0, y, width, 1, row);
            data.setPixels(0, y, width, row, 0);
            if (transparent) {
                for (int x = 0; x < width; x++) {
                    alpha[x] = (byte) (row[x] >>> 24);
                }
                data.setAlphas(0, y, width, alpha, 0);
            }
        }
        return new Pixels(data, zoom);
    }

    static Theme theme() {
        return Appearance.isDark() ? Theme.DARK : Theme.LIGHT;
    }

    static int zoom(Control control) {
        return Math.max(100, control.getMonitor().getZoom());
    }

    /** In the screen's units. */
    Point size() {
        return new Point(Math.max(1, data.width * 100 / zoom), Math.max(1, data.height * 100 / zoom));
    }

    /** The caller disposes of it. */
    Image image(Display display) {
        Point size = size();
        return new Image(display, (ImageDataProvider) asked -> {
            if (asked == zoom) {
                return data;
            }
            return asked == 100 ? data.scaledTo(size.x, size.y) : null;
        });
    }
}
