package org.respite.boot;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;

import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** Tells of a failure to start where nobody would see standard error. It cannot use SWT, which may be what failed. */
final class FailureDialog {
    private static final String TITLE = "Respite cannot start";
    private static final int COLUMNS = 48;

    private FailureDialog() {
    }

    static void show(String sentence) {
        if (Host.current() == Host.MAC) {
            // Swing hangs in a Java that was started for SWT.
            ran("osascript", "-e", "on run argv", "-e", "display alert (item 1 of argv) message (item 2 of argv)", "-e",
                    "end run", TITLE, sentence);
        } else if (Host.current().hasDisplay() && !showedInSwing(sentence)) {
            // A headless Java has no Swing.
            List.of(new String[] {"zenity", "--error", "--no-markup", "--title", TITLE, "--text", sentence},
                    new String[] {"kdialog", "--title", TITLE, "--error", sentence},
                    new String[] {"xmessage", "-center", "-title", TITLE, sentence}).stream()
                    .filter(FailureDialog::ran).findFirst();
        }
    }

    private static boolean showedInSwing(String sentence) {
        try {
            if (Host.current() == Host.WINDOWS) {
                UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
            }
            SwingUtilities.invokeAndWait(
                    () -> JOptionPane.showMessageDialog(null, wrapped(sentence), TITLE, JOptionPane.ERROR_MESSAGE));
            return true;
        } catch (Exception | Error unavailable) {
            return false;
        }
    }

    private static JTextArea wrapped(String sentence) {
        JTextArea text = new JTextArea(sentence, 0, COLUMNS);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setEditable(false);
        text.setOpaque(false);
        // A text area knows its height only once it has a width.
        text.setSize(text.getPreferredSize().width, 1);
        return text;
    }

    private static boolean ran(String... command) {
        try {
            new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start().onExit()
                    .join();
            return true;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
