package org.respite.ui.problem.internal;

import java.util.HashSet;
import java.util.List;

import org.eclipse.swt.widgets.Composite;
import org.respite.io.CellValues;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.PeoplePackage;
import org.respite.model.people.Travel;
import org.respite.ui.Toolkit;
import org.respite.ui.problem.internal.edit.Features;
import org.respite.ui.problem.internal.edit.Pasting;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The minutes between sites. */
final class TravelPage extends TablePage<Travel> {

    private static final int USUAL_MINUTES = 30;
    private static final int MOST_MINUTES = 24 * 60;

    TravelPage(ProblemEditor editor) {
        super(editor, Travel.class, "Travel");
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        table = new RowTable<>(body, toolkit, "journey", List.of(
                text("From", 150, PeoplePackage.Literals.TRAVEL__FROM, name -> names().site(name))
                        .withIcon(editor::badge),
                text("To", 150, PeoplePackage.Literals.TRAVEL__TO, name -> names().site(name)),
                Column.number("Minutes", 70, Travel::getMinutes).editable(setter(PeoplePackage.Literals.TRAVEL__MINUTES,
                        text -> CellValues.whole(text, "The time of a journey in minutes", 0, MOST_MINUTES)))));
        table.whenEmpty("The minutes that it takes to get from one site to another go here.");
        table.onAdd(this::addJourney)
                .onDelete(gone -> edits("Delete").remove(model(), Features.TRAVEL, new HashSet<>(gone)).apply());
        offerPaste(Pasting.TRAVEL);

        Composite side = sidePanel(body, toolkit, 290);
        toolkit.heading(side, "Between sites");
        toolkit.note(side, "No student is due on another site sooner than they can get there. A journey counts either "
                + "way, and one that is not listed takes no time.\n\nGive each room its site on the Rooms page.");
    }

    @Override
    protected List<Travel> rows() {
        return model().getTravel();
    }

    /** The first pair of sites that has no journey yet. */
    private Travel addJourney() {
        List<String> sites = names().sites();
        for (String from : sites) {
            for (String to : sites.subList(sites.indexOf(from) + 1, sites.size())) {
                if (rows().stream().noneMatch(old -> joins(old, from, to) || joins(old, to, from))) {
                    Travel journey = PeopleFactory.eINSTANCE.createTravel();
                    journey.setFrom(from);
                    journey.setTo(to);
                    journey.setMinutes(USUAL_MINUTES);
                    return add(Features.TRAVEL, journey);
                }
            }
        }
        throw new IllegalArgumentException(sites.size() < 2 ? "A journey needs two sites. Give rooms their sites on "
                + "the Rooms page." : "Every pair of sites has its journey.");
    }

    private static boolean joins(Travel journey, String from, String to) {
        return journey.getFrom().equalsIgnoreCase(from) && journey.getTo().equalsIgnoreCase(to);
    }
}
