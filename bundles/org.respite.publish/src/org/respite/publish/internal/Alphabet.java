package org.respite.publish.internal;

import java.util.Comparator;
import java.util.Locale;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;

/** The order in which people look things up: "É" beside "E", and "Room 2" before "Room 10". */
public final class Alphabet {

    public static final Comparator<String> ORDER = create();

    private Alphabet() {
    }

    private static Comparator<String> create() {
        RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(Locale.ROOT);
        collator.setNumericCollation(true);
        Comparator<String> collated = collator.freeze()::compare;
        return collated.thenComparing(Comparator.naturalOrder());
    }
}
