package org.respite.io.internal.xmi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.respite.io.InputException;
import org.respite.io.internal.text.BadValue;
import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.rulebase.Input;
import org.respite.model.rulebase.Level;
import org.respite.model.rulebase.Term;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.SettingsPackage;

/** Writes a model as XMI, an object to a line, with ids that come from what the user calls each object. */
@NonNullByDefault({})
public final class XmiWriter {

    private static final Pattern NOT_IN_ID = Pattern.compile("[^\\p{L}\\p{Nd}._-]");
    private static final Pattern NOT_IN_XML = Pattern.compile(
            "[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");
    private static final Map<String, Object> OPTIONS = Map.of(XMLResource.OPTION_ENCODING, "UTF-8",
            XMLResource.OPTION_LINE_DELIMITER, "\n", XMLResource.OPTION_FLUSH_THRESHOLD, 1 << 16);

    private XmiWriter() {
    }

    /** Refuses a model that could not be read back, perhaps when some of it has been written. */
    public static void write(EObject root, OutputStream out, Path file) throws IOException, InputException {
        try {
            Census census = Census.toEdit();
            for (EObject part : root.eContents()) {
                census.add(part);
            }
            write(root, new ReadableOutput(out));
        } catch (BadValue e) {
            throw unreadable(file, e.getMessage(), "Undo or delete what was added last.");
        } catch (LoadingResource.Refusal e) {
            throw unreadable(file, e.getMessage(), e.fault.fix());
        }
    }

    private static InputException unreadable(Path file, String cause, String fix) {
        return new InputException(file, 0, "It was not saved, since it could not be opened again. " + cause, fix);
    }

    private static void write(EObject root, OutputStream out) throws IOException {
        XMLResource resource = new SavingResource();
        EObject copy = copyOf(root);
        resource.getContents().add(copy);
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        Set<Student> named = new HashSet<>();
        if (copy instanceof Problem problem) {
            problem.getRules().forEach(rule -> named.addAll(rule.getStudents()));
            problem.getWorkloadLimits().forEach(limit -> named.addAll(limit.getStudents()));
        }
        copy.eAllContents().forEachRemaining(object -> {
            // Students are many, so only those whom a rule names have an id.
            String name = object instanceof Student one && named.contains(one) ? "s." + one.getCode() : nameOf(object);
            if (name != null) {
                String stem = NOT_IN_ID.matcher(name).replaceAll("_");
                String id = stem;
                while (!taken.add(id)) {
                    id = stem + "." + (repeats.merge(stem, 1, Integer::sum) + 1);
                }
                resource.setID(object, id);
            }
        });
        resource.save(out, OPTIONS);
    }

    /** Null for an object that nothing can refer to. */
    private static String nameOf(EObject object) {
        if (object instanceof Exam exam) {
            return "e." + exam.getCode();
        } else if (object instanceof Room room) {
            return "room." + room.getName();
        } else if (object instanceof Staff person) {
            return "staff." + person.getCode();
        } else if (object instanceof Slot slot) {
            return "slot." + slot.getDate() + "." + String.valueOf(slot.getStart()).replace(":", "");
        } else if (object instanceof Term term && term.eContainer() instanceof Input input) {
            return "if." + input.getName() + "." + term.getName();
        } else if (object instanceof Level level) {
            return "then." + level.getName();
        }
        return null;
    }

    /** A copy that XML can hold: no reference to a deleted object, no null, and no control character. */
    private static EObject copyOf(EObject root) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false) {
            @Override
            protected void copyAttributeValue(EAttribute attribute, EObject owner, Object value,
                    EStructuralFeature.Setting setting) {
                super.copyAttributeValue(attribute, owner,
                        value == null ? attribute.getDefaultValue() : writable(value), setting);
            }
        };
        EObject copy = copier.copy(root);
        copier.copyReferences();
        return copy;
    }

    private static Object writable(Object value) {
        if (value instanceof List<?> values) {
            return values.stream().map(XmiWriter::writable).toList();
        }
        return value instanceof String text ? NOT_IN_XML.matcher(text).replaceAll(" ") : value;
    }

    private static final class SavingResource extends XMIResourceImpl {

        @Override
        protected XMLSave createXMLSave(Map<?, ?> options) {
            return new XMISaveImpl(createXMLHelper()) {
                /** EMF would leave out the first literal of an enumeration, and a rule would show no kind. */
                @Override
                protected boolean shouldSaveFeature(EObject object, EStructuralFeature feature) {
                    boolean meaningless = feature == SettingsPackage.Literals.MEASURE_PREFERENCE__MEASURE
                            && !((MeasurePreference) object).getCriterion().isEmpty();
                    return feature.getEType() instanceof EEnum && !meaningless
                            || super.shouldSaveFeature(object, feature);
                }
            };
        }
    }
}
