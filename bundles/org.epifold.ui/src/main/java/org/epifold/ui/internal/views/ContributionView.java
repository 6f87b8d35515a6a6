package org.epifold.ui.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certify;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.live.LiveModel;
import org.epifold.ui.internal.live.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * A view of one contribution, with a field for each of its options. The contribution's id follows the class name in
 * {@code plugin.xml}, or is the view's secondary id. Its code, which may be a stranger's, runs only in the background.
 *
 * @param <C> the kind of contribution
 * @param <T> the answer
 */
abstract class ContributionView<C extends Contribution, T> extends FollowingView<T> {
    /** The fields as they stood when the view left a model. */
    private record Fields(Offer offer, Map<String, String> given) {}

    private final Map<LiveModel, Fields> left = new WeakHashMap<>();
    private String id = "";
    private @Nullable OptionsBar bar;
    private Offer offer = Offer.NONE;

    abstract List<C> contributions();

    abstract Control createPane(Composite parent);

    /** Computes the answer, in the background. */
    interface Computation<C, T> {
        T run(C contribution, Scenario scenario, Options options, Progress progress);
    }

    /** Called on the UI thread, so that it can note what the computation needs from there. */
    abstract Computation<C, T> computation(Snapshot snapshot);

    @Override
    public final void setInitializationData(IConfigurationElement element, String property, @Nullable Object data) {
        super.setInitializationData(element, property, data);
        id = Objects.toString(data, "");
    }

    /** Called when the user changes an option, and when the view turns to another model. */
    void optionsChanged() {}

    final String id() {
        return id.isEmpty()
                ? Objects.toString(getViewSite().getSecondaryId(), "").split(COPY, -1)[0]
                : id;
    }

    /** The value that an option has now, or the empty string. */
    final String option(String name) {
        return bar == null ? "" : offer.values(bar.given()).getOrDefault(name, "");
    }

    final void setOption(String name, String value) {
        Objects.requireNonNull(bar).set(name, value);
    }

    @Override
    final Control createContent(Composite parent) {
        boolean contributed = id.isEmpty();
        if (contributed) {
            setPartName(AnalysisView.title(id(), contributions()));
        }
        OptionsBar fields = new OptionsBar(parent, contributed, () -> {
            optionsChanged();
            recompute();
        });
        bar = fields;
        IAction more = new Action("More Options", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                fields.showAll(isChecked());
            }
        };
        more.setImageDescriptor(Appearance.icon("options"));
        if (!contributed) {
            getViewSite().getActionBars().getToolBarManager().add(more);
        }
        return createPane(parent);
    }

    @Override
    final void modelSwitched(@Nullable LiveModel from, @Nullable LiveModel to) {
        OptionsBar fields = Objects.requireNonNull(bar);
        if (from != null) {
            left.put(from, new Fields(offer, fields.given()));
        }
        Fields kept = left.getOrDefault(to, new Fields(Offer.NONE, Map.of()));
        offer = kept.offer;
        fields.reset(offer, kept.given);
        optionsChanged();
    }

    @Override
    final Function<Progress, T> work(Snapshot snapshot) {
        return work(snapshot, options -> options.with(Certify.OPTION.name(), "off"));
    }

    /** The numerical answer shows at once, and its certificate follows. */
    @Override
    final @Nullable Function<Progress, T> followUp(Snapshot snapshot) {
        boolean wanted = offer.options().contains(Certify.OPTION)
                && !option(Certify.OPTION.name()).equals("off");
        return wanted ? work(snapshot, options -> options) : null;
    }

    private Function<Progress, T> work(Snapshot snapshot, UnaryOperator<Options> certifying) {
        OptionsBar fields = Objects.requireNonNull(bar);
        Map<String, String> given = fields.given();
        Computation<C, T> computation = computation(snapshot);
        Display display = Display.getCurrent();
        LiveModel live = live();
        String wanted = id();
        return progress -> {
            C contribution = snapshot.choose(wanted, contributions());
            Offer offered = Offer.of(contribution, snapshot.tried().scenario());
            progress.check();
            display.asyncExec(() -> {
                if (live() == live && live != null) {
                    offer = offered;
                    fields.offer(offered);
                }
            });
            Options options = offered.resolve(given);
            options = offered.options().contains(Certify.OPTION) ? certifying.apply(options) : options;
            return computation.run(contribution, snapshot.tried().scenario(contribution::restsOn), options, progress);
        };
    }
}
