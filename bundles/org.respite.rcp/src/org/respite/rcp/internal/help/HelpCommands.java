package org.respite.rcp.internal.help;

import java.util.Objects;
import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** The handlers behind F1 and the Help menu. */
public final class HelpCommands {
    public static final String HERE = "org.respite.rcp.help";
    public static final String MANUAL = "org.respite.rcp.manual";
    /** The parameter of {@link #MANUAL}, such as {@code editing.md#tables}. */
    public static final String PAGE = "page";

    private static final String PRODUCT = "org.respite.rcp.product";

    private HelpCommands() {
    }

    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            ManualWindow.show(HandlerUtil.getActiveShell(event),
                    Address.FRONT.resolve(Objects.requireNonNullElse(event.getParameter(PAGE), "")));
            return null;
        }
    }

    /** In Eclipse, F1 on anything that is not ours stays with Eclipse's own help. */
    public static final class Here extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Shell shell = HandlerUtil.getActiveShell(event);
            if (shell == null || shell.getData() instanceof ManualWindow) {
                return null;
            }
            boolean standalone = Platform.getProduct() != null && PRODUCT.equals(Platform.getProduct().getId());
            IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
            Control focus = shell.getDisplay().getFocusControl();
            Optional<Address> topic = Topics.around(focus).or(() -> Topics.of(shell.getData(), standalone));
            if (topic.isEmpty() && window != null && (standalone || shell == window.getShell())) {
                topic = Topics.of(window.getPartService().getActivePart(), standalone);
            }
            if (topic.isPresent() || standalone) {
                ManualWindow.show(shell, topic.orElse(Address.FRONT));
            } else {
                passOn(focus);
            }
            return null;
        }

        /** Does what SWT would have done with the key. */
        private static void passOn(Control focus) {
            Control control = focus;
            while (control != null && !control.isListening(SWT.Help)) {
                control = control.getParent();
            }
            if (control != null) {
                control.notifyListeners(SWT.Help, new Event());
            }
        }
    }
}
