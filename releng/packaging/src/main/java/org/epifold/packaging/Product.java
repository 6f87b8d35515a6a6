package org.epifold.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Lays out the workbench for the system that builds it: {@code plugins} and {@code configuration}. */
public final class Product {
    private Product() {}

    public static void main(String[] arguments) throws Exception {
        Build build = Build.of(arguments);
        Path product = build.begin("product");
        Path plugins = Files.createDirectory(product.resolve("plugins"));
        List<Path> jars =
                build.jars().stream().filter(jar -> !isForCompilersOnly(jar)).toList();
        List<Bundle> bundles = Wrapping.install(jars, build.module().resolve("src/main/wrap"), plugins);
        Equinox.configure(product, settings(build), bundles);
        build.stamp();
    }

    /** All of {@code config.ini} but the bundles. */
    static String settings(Build build) throws IOException {
        return Files.readString(build.root().resolve("releng/product/src/main/config.ini"))
                + ("eclipse.buildId=" + build.version() + "\n");
    }

    private static boolean isForCompilersOnly(Path jar) {
        return jar.getFileName().toString().matches("(jspecify|.*[-_]annotations|listenablefuture|jsr305)-\\d.*");
    }
}
