package org.epifold.packaging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds what is released: the p2 repository, and an archive for each system. */
public final class Distribution {
    private Distribution() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Build build = Build.of(arguments);
        List<Bundle> tools = new ArrayList<>();
        List<Bundle> bundles = new ArrayList<>();
        for (Bundle bundle : Bundle.among(build.jars())) {
            (bundle.isNativeSwt() ? bundles : tools).add(bundle);
        }
        Path plugins = build.root().resolve("releng/product/target/product/plugins");
        Bundle.among(Folders.files(plugins).values()).stream()
                .filter(bundle -> !bundle.isNativeSwt())
                .forEach(bundles::add);
        Repository.publish(build, tools, bundles);
        Path archives = Folders.empty(build.target().resolve("archives"));
        for (Archive archive : Archive.values()) {
            archive.write(build, bundles, archives);
        }
    }
}
