package org.respite.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.respite.ui.Banner;
import org.respite.ui.Commands;
import org.respite.ui.Errors;
import org.respite.ui.FailureNotice;
import org.respite.ui.Icons;
import org.respite.ui.Latest;
import org.respite.ui.Toolkit;
import org.respite.ui.Workspace;
import org.respite.ui.table.RowTable;

/**
 * An editor of one native file. It looks after the pages, undo and redo, and the Problems view, and leaves the file to
 * {@link ModelFile}. The model is changed only on the UI thread, by commands. When the file is loaded again or another
 * version is restored there is a new model, and all pages are made anew.
 */
public abstract class ModelEditor<T extends EObject> extends FormEditor implements IEditingDomainProvider, IGotoMarker {

    private final Class<T> type;
    private final History history = new History();
    private final ComposedAdapterFactory adapters =
            new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE);
    private final EditingDomain domain = new AdapterFactoryEditingDomain(adapters, history);
    private final Markers markers = new Markers();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final IPartListener2 activation = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == ModelEditor.this) {
                history.takeOver(getEditorSite().getActionBars());
            }
        }
    };
    private Composite banners;
    private PageFrame frame;
    private ModelFile<T> file;
    private Latest validator;
    private Bindings bindings;
    private T model;
    /** The model that the pages were made for. */
    private T shown;
    private boolean refreshQueued;
    private boolean replacingPages;

    protected ModelEditor(Class<T> type) {
        this.type = type;
        adapters.addAdapterFactory(new ReflectiveItemProviderAdapterFactory());
        history.addCommandStackListener(event -> commandRan());
    }

    /** Adds the pages for a model that has just been read, and any buttons for the next step. */
    protected abstract void createPages(T loaded) throws PartInitException;

    /** What the Problems view should list. Runs off the UI thread after every change, and must only read. */
    protected List<Issue> validate(T current) {
        return List.of();
    }

    /** Called on the UI thread straight after each command, undo and redo, before any page is refreshed. */
    protected void modelChanged() {
        // Most editors derive nothing from their model.
    }

    /** Takes in what has been typed and not yet entered, so that saving or loading loses none of it. */
    protected void finishTyping() {
        bindings.flush();
        RowTable.finishEditing(banners.getDisplay());
    }

    /** Null while the file is being read, and when it cannot be. */
    public final T model() {
        return model;
    }

    public final Path path() {
        return Workspace.path(getEditorInput()).orElseThrow();
    }

    @Override
    public final EditingDomain getEditingDomain() {
        return domain;
    }

    public final Toolkit toolkit() {
        return (Toolkit) getToolkit();
    }

    public final Bindings bindings() {
        return bindings;
    }

    public final Edits edits(String label) {
        return new Edits(domain, label);
    }

    /** Records whatever the code does to the model as one undoable step. For a large model prefer {@link #edits}. */
    public final void change(String label, Runnable change) {
        ChangeCommand command = new ChangeCommand(model) {
            @Override
            protected void doExecute() {
                change.run();
            }
        };
        command.setLabel(label);
        history.execute(command);
    }

    /** Calls back on the UI thread after the model has changed or been replaced, until the owner is disposed of. */
    public final void onChange(Control owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    /** Brings up the page that edits an object, and selects it there. */
    public final void reveal(EObject subject) {
        for (ModelPage<?> page : modelPages()) {
            if (page.shows(subject)) {
                setActivePage(page.getId());
                page.refreshIfStale();
                page.reveal(subject);
                return;
            }
        }
    }

    /** Refreshes the page in front now, and the others when they are next shown. */
    public final void refreshPages() {
        modelPages().forEach(ModelPage::markStale);
        if (getActivePageInstance() instanceof ModelPage<?> page) {
            page.refreshIfStale();
        }
    }

    /** Adds a button beside the page tabs that runs one of the {@link Commands}. */
    protected final Button addNextStep(String label, Icons icon, String command) {
        return addButton(label, icon, () -> {
            getSite().getPage().activate(this);
            Commands.run(getSite(), command);
        });
    }

    /** Adds a button beside the page tabs; the icon may be null. */
    protected final Button addButton(String label, Icons icon, Runnable action) {
        return frame.addButton(label, icon, action);
    }

    /** Adds pages that only some models have after the rest, or takes those with their ids away. */
    protected final void showPages(List<? extends ModelPage<T>> optional, boolean shown) {
        for (ModelPage<T> page : optional) {
            if (!shown && findPage(page.getId()) != null) {
                removePage(findPage(page.getId()).getIndex());
            } else if (shown && findPage(page.getId()) == null) {
                try {
                    addPage(page);
                } catch (PartInitException e) {
                    Errors.log(e);
                }
            }
        }
        frame.arrange();
    }

    /** A hidden banner above the pages. It lasts as long as the editor. */
    protected final Banner createBanner() {
        return new Banner(banners);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (Workspace.path(input).isEmpty()) {
            throw new PartInitException(input.getName() + " is not a file on this computer. Save a copy and open it.");
        }
        super.init(site, input);
        setPartName(input.getName());
        site.getPage().addPartListener(activation);
    }

    @Override
    protected final FormToolkit createToolkit(Display display) {
        return new Toolkit(display);
    }

    @Override
    protected final Composite createPageContainer(Composite parent) {
        Composite outer = super.createPageContainer(parent);
        Composite root = toolkit().createComposite(outer);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        banners = toolkit().createComposite(root);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(banners);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(banners);
        FailureNotice.place(root, banners);
        Composite container = toolkit().createComposite(root);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
        return container;
    }

    @Override
    protected final void addPages() {
        frame = new PageFrame((CTabFolder) getContainer(), toolkit());
        validator = new Latest(getContainer(), "Checking " + getPartName());
        file = new ModelFile<>(this, type, history);
        start(null, new StatusPage(this, "Opening " + getPartName() + "\u2026", "", null));
        file.load();
    }

    final ModelFile<T> file() {
        return file;
    }

    final void showModel(T loaded) {
        start(loaded, null);
    }

    final void showFault(String fault) {
        start(null, new StatusPage(this, getPartName() + " cannot be opened",
                fault + "\n\nThe file has been left exactly as it is. File > Earlier Versions may have one that "
                + "opens.", file::load));
    }

    /** Puts another model in place as one undoable step. Earlier steps keep the model that they were made to. */
    final void replaceModel(String label, T other) {
        T before = model;
        history.execute(new AbstractCommand(label) {
            @Override
            protected boolean prepare() {
                return true;
            }

            @Override
            public void execute() {
                redo();
            }

            @Override
            public void undo() {
                model = before;
            }

            @Override
            public void redo() {
                model = other;
            }
        });
    }

    /** Begins afresh, with nothing to undo. */
    private void start(T loaded, StatusPage status) {
        String front = removePages();
        model = null;
        history.flush();
        model = loaded;
        makePages(status, front);
    }

    /** @return the id of the page that was in front */
    private String removePages() {
        String front = getActivePageInstance() == null ? "" : getActivePageInstance().getId();
        replacingPages = true;
        history.whileSealed(() -> {
            if (bindings != null) {
                bindings.dispose();
            }
            for (int index = getPageCount() - 1; index >= 0; index--) {
                removePage(index);
            }
        });
        frame.removeButtons();
        return front;
    }

    private void makePages(StatusPage status, String front) {
        shown = model;
        bindings = new Bindings(domain);
        try {
            if (model == null) {
                addPage(status);
            } else {
                createPages(model);
            }
        } catch (PartInitException e) {
            Errors.log(e);
        } finally {
            replacingPages = false;
        }
        frame.arrange();
        setActivePage(findPage(front) == null ? 0 : findPage(front).getIndex());
        revalidate();
        listeners.forEach(Runnable::run);
    }

    @Override
    protected void pageChange(int index) {
        if (!replacingPages) {
            super.pageChange(index);
            if (getActivePageInstance() instanceof ModelPage<?> page) {
                page.refreshIfStale();
            }
        }
    }

    @Override
    public void setFocus() {
        if (getActivePageInstance() instanceof ModelPage<?> page) {
            page.setFocus();
        } else {
            getContainer().forceFocus();
        }
    }

    private void commandRan() {
        showDirtiness();
        if (model == null) {
            return;
        }
        if (model != shown) {
            makePages(null, removePages());
            return;
        }
        revalidate();
        modelChanged();
        if (!refreshQueued) {
            refreshQueued = true;
            getContainer().getDisplay().asyncExec(() -> {
                refreshQueued = false;
                if (!banners.isDisposed()) {
                    refreshPages();
                    listeners.forEach(Runnable::run);
                }
            });
        }
    }

    /** Asks {@link #validate} again, for an editor whose issues depend on more than its model. */
    protected final void revalidate() {
        T current = model;
        validator.compute(() -> current == null ? List.<Issue>of() : validate(current),
                issues -> markers.replace(ResourceUtil.getFile(getEditorInput()), issues));
    }

    @Override
    public void gotoMarker(IMarker marker) {
        markers.subject(marker).ifPresent(this::reveal);
    }

    @Override
    public boolean isDirty() {
        return model != null && history.isSaveNeeded();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!file.save(path(), monitor)) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return model != null;
    }

    @Override
    public void doSaveAs() {
        SaveTarget.ask(getSite().getShell(), path()).ifPresent(this::saveAs);
    }

    /** Writes the model to another file, and goes on editing that one. */
    public void saveAs(Path target) {
        file.saveAs(target);
    }

    /** As {@link #isDirty}, but counting what is being typed. A cell stays open, so that its typing can go on. */
    final boolean hasUnsavedWork() {
        if (model == null) {
            return false;
        }
        boolean inCell = false;
        for (Control each = banners.getDisplay().getFocusControl(); each != null; each = each.getParent()) {
            inCell |= each.getParent() instanceof Table;
            if (each == getContainer()) {
                if (inCell) {
                    return true;
                }
                finishTyping();
            }
        }
        return isDirty();
    }

    final void showDirtiness() {
        firePropertyChange(PROP_DIRTY);
    }

    final void showAs(IFile renamed) {
        setInputWithNotify(new FileEditorInput(renamed));
        setPartName(renamed.getName());
        revalidate();
    }

    private List<ModelPage<?>> modelPages() {
        List<ModelPage<?>> found = new ArrayList<>();
        for (Object page : pages) {
            if (page instanceof ModelPage<?> modelPage) {
                found.add(modelPage);
            }
        }
        return found;
    }

    @Override
    public void dispose() {
        if (getSite() != null) {
            getSite().getPage().removePartListener(activation);
        }
        if (bindings != null) {
            bindings.dispose();
        }
        if (!PlatformUI.getWorkbench().isClosing()) {
            markers.replace(null, List.of());
        }
        adapters.dispose();
        super.dispose();
    }
}
