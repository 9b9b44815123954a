package org.respite.rcp.internal;

import java.util.List;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.BaseSelectionListenerAction;
import org.eclipse.ui.actions.RefreshAction;
import org.eclipse.ui.actions.RenameResourceAction;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.navigator.ResourceComparator;
import org.respite.ui.EmptyHint;
import org.respite.ui.Workspace;

/** The sessions in the workspace and their files. It follows the active editor. */
public final class SessionsView extends ViewPart {
    static final String ID = "org.respite.rcp.sessions";

    private TreeViewer viewer;
    private EmptyHint hint;

    private final IResourceChangeListener sessionCounter = event -> {
        if (event.getDelta().getAffectedChildren(IResourceDelta.ADDED | IResourceDelta.REMOVED).length > 0) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(this::showHint);
        }
    };

    private final IPartListener2 editorFollower = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference editor && editor.getEditor(false) != null) {
                IFile file = ResourceUtil.getFile(editor.getEditor(false).getEditorInput());
                // The tree learns of a new file in a task that is already queued.
                viewer.getTree().getDisplay().asyncExec(() -> select(file));
            }
        }
    };

    @Override
    @SuppressWarnings("deprecation")
    public void createPartControl(Composite parent) {
        viewer = new TreeViewer(parent, SWT.MULTI);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new WorkbenchContentProvider());
        viewer.setLabelProvider(new WorkbenchLabelProvider());
        viewer.setComparator(new ResourceComparator(ResourceComparator.NAME));
        viewer.addFilter(new ViewerFilter() {
            @Override
            public boolean select(Viewer tree, Object folder, Object element) {
                return !((IResource) element).getName().startsWith(".");
            }
        });
        viewer.setInput(ResourcesPlugin.getWorkspace().getRoot());
        viewer.expandToLevel(2);
        viewer.addOpenListener(event -> open((IStructuredSelection) event.getSelection()));
        getSite().setSelectionProvider(viewer);
        getSite().getPage().addPartListener(editorFollower);
        createMenu();
        hint = new EmptyHint(viewer.getTree());
        ResourcesPlugin.getWorkspace().addResourceChangeListener(sessionCounter, IResourceChangeEvent.POST_CHANGE);
        showHint();
    }

    private void showHint() {
        if (!viewer.getTree().isDisposed()) {
            hint.show(ResourcesPlugin.getWorkspace().getRoot().getProjects().length > 0 ? ""
                    : "Your sessions and their files will be listed here. Start one from the File menu.");
        }
    }

    @Override
    public void setFocus() {
        viewer.getTree().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(editorFollower);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(sessionCounter);
        super.dispose();
    }

    private void select(IFile file) {
        if (file != null && !viewer.getTree().isDisposed()) {
            viewer.setSelection(new StructuredSelection(file), true);
        }
    }

    private void open(IStructuredSelection selection) {
        for (Object element : selection) {
            if (element instanceof IFile file) {
                Workspace.open(getSite().getPage(), Workspace.path(file));
            } else {
                viewer.setExpandedState(element, !viewer.getExpandedState(element));
            }
        }
    }

    private void createMenu() {
        List<BaseSelectionListenerAction> actions = List.of(
                global(ActionFactory.RENAME, new RenameResourceAction(getSite())),
                global(ActionFactory.DELETE, new DeleteAction(getSite())),
                new RefreshAction(getSite()));
        actions.forEach(viewer::addSelectionChangedListener);

        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> fill(shown, actions));
        viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
        getSite().registerContextMenu(menu, viewer);
    }

    private BaseSelectionListenerAction global(ActionFactory key, BaseSelectionListenerAction action) {
        action.setActionDefinitionId(key.getCommandId());
        action.setEnabled(false);
        getViewSite().getActionBars().setGlobalActionHandler(key.getId(), action);
        return action;
    }

    private void fill(IMenuManager menu, List<BaseSelectionListenerAction> actions) {
        IStructuredSelection selection = viewer.getStructuredSelection();
        if (selection.getFirstElement() instanceof IFile) {
            menu.add(action("&Open", () -> open(selection)));
        }
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        menu.add(new Separator());
        actions.forEach(menu::add);
        if (selection.getFirstElement() instanceof IResource resource) {
            menu.add(action("Show the &Folder", () -> Program.launch(
                    (resource instanceof IFile ? Workspace.path(resource).getParent() : Workspace.path(resource))
                            .toString())));
        }
    }

    private static Action action(String label, Runnable work) {
        return new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
