package org.epifold.language.ide;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.workspace.IProjectConfig;
import org.eclipse.xtext.workspace.IWorkspaceConfig;
import org.eclipse.xtext.workspace.UnknownProjectConfig;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.jspecify.annotations.Nullable;

/** Models do not refer to one another, so the workspace is the files that are open, wherever they lie. */
final class OpenFiles extends WorkspaceManager {
    /** An editor need not name a root folder. */
    @Override
    public void initialize(
            @Nullable URI root, Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator cancel) {
        initialize(List.of(), issues, cancel);
    }

    @Override
    protected IWorkspaceConfig createWorkspaceConfig() {
        return new IWorkspaceConfig() {
            private final IProjectConfig everything = new UnknownProjectConfig(this) {
                @Override
                public boolean isIndexOnly() {
                    return false;
                }
            };

            @Override
            public Set<? extends IProjectConfig> getProjects() {
                return Set.of(everything);
            }

            @Override
            public IProjectConfig findProjectContaining(URI member) {
                return everything;
            }

            @Override
            public IProjectConfig findProjectByName(String name) {
                return everything;
            }
        };
    }

    /** Asked when a file is closed: it then leaves the workspace, with its diagnostics. */
    @Override
    protected boolean exists(URI uri) {
        return false;
    }
}
