package org.respite.io.internal.xmi;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Student;
import org.respite.model.timetable.Placement;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** EMF's loader, made to stop at the first fault, to open nothing else, and to find each id in constant time. */
@NonNullByDefault({})
final class LoadingResource extends XMIResourceImpl {

    /** Carries a fault out through the parser. */
    static final class Refusal extends RuntimeException {
        final transient BadValue fault;
        final int line;

        Refusal(BadValue fault, int line) {
            super(fault.getMessage(), null, false, false);
            this.fault = fault;
            this.line = line;
        }
    }

    static final String REPAIR = "Restore an earlier copy, or correct it in a text editor.";

    private final Map<String, EObject> objectsById = new HashMap<>();
    private final Map<EObject, Integer> placementLines = new IdentityHashMap<>();
    private final Census census;

    LoadingResource(Census census) {
        super(URI.createURI("respite:/loading"));
        this.census = census;
    }

    Map<EObject, Integer> placementLines() {
        return placementLines;
    }

    @Override
    public void setID(EObject object, String id) {
        if (id != null && objectsById.put(id, object) != null) {
            throw new IllegalArgumentException("the id " + Words.quote(id) + " is used twice");
        }
    }

    /** EMF's own would search the whole model for each id that is not yet known. */
    @Override
    protected EObject getEObjectByID(String id) {
        return objectsById.get(id);
    }

    @Override
    protected XMLLoad createXMLLoad(Map<?, ?> loadOptions) {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
                return SafeXml.parser(false);
            }

            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new Handler(helper, options);
            }
        };
    }

    private final class Handler extends SAXXMIHandler {

        Handler(XMLHelper helper, Map<?, ?> options) {
            super(LoadingResource.this, helper, options);
        }

        @Override
        public void startElement(String uri, String localName, String name) {
            try {
                super.startElement(uri, localName, name);
            } catch (Refusal e) {
                throw e;
            } catch (RuntimeException e) {
                throw damaged(e instanceof IllegalArgumentException ? e.getMessage()
                        : "the element " + Words.quote(name) + " is out of place", getLineNumber());
            }
        }

        /** EMF's own would try to download the package of a namespace that it does not know. */
        @Override
        protected EPackage getPackageForURI(String namespace) {
            for (Format format : Format.values()) {
                if (format.namespace().equals(namespace)) {
                    return format.root().getEPackage();
                }
            }
            // A format may hold objects of Respite's other packages. The registry only looks up.
            EPackage own = namespace != null && namespace.startsWith("urn:respite:")
                    ? EPackage.Registry.INSTANCE.getEPackage(namespace) : null;
            if (own != null) {
                return own;
            }
            throw damaged("the namespace " + Words.quote(String.valueOf(namespace)) + " is unknown", getLineNumber());
        }

        @Override
        protected void handleProxy(InternalEObject proxy, String uri) {
            throw damaged("it refers to another file, " + Words.quote(uri), getLineNumber());
        }

        @Override
        protected void setFeatureValue(EObject object, EStructuralFeature feature, Object value, int position) {
            if (value == null) {
                throw damaged(Words.quote(feature.getName()) + " has no value", getLineNumber());
            }
            super.setFeatureValue(object, feature, value, position);
        }

        @Override
        protected void processObject(EObject object) {
            super.processObject(object);
            if (object instanceof Student student) {
                dropRepeats(student.getExams());
            } else if (object instanceof Placement) {
                placementLines.put(object, getLineNumber());
            }
            try {
                census.add(object);
            } catch (BadValue e) {
                throw new Refusal(e, getLineNumber());
            }
        }

        @Override
        public void error(XMIException error) {
            String cause;
            if (error instanceof UnresolvedReferenceException unresolved) {
                cause = "it refers to " + Words.quote(unresolved.getReference()) + ", which it does not hold";
            } else if (error instanceof IllegalValueException illegal) {
                cause = Words.quote(illegal.getFeature().getName()) + " cannot be "
                        + (illegal.getValue() instanceof String text ? Words.quote(text) : "what it is given as");
            } else if (error instanceof FeatureNotFoundException unknown) {
                cause = Words.quote(unknown.getName()) + " is not part of the format";
            } else if (error instanceof ClassNotFoundException unknown) {
                cause = Words.quote(unknown.getName()) + " is not part of the format";
            } else {
                cause = error.getCause() == null ? "it is not XMI" : error.getCause().getMessage();
            }
            throw damaged(cause, error.getLine());
        }

        /** EMF adds what it loads unchecked, and an enrolment that a merge has doubled would clash with itself. */
        private void dropRepeats(List<Exam> exams) {
            Set<Exam> seen = new HashSet<>();
            for (int at = exams.size() - 1; at >= 0; at--) {
                if (!seen.add(exams.get(at))) {
                    exams.remove(at);
                }
            }
        }

        private Refusal damaged(String cause, int line) {
            return new Refusal(new BadValue("The file is damaged: " + cause, REPAIR), Math.max(0, line));
        }
    }
}
