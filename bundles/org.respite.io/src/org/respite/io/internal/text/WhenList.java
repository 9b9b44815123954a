package org.respite.io.internal.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.io.DateOrder;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Slot;

/** The one parser of "when" lists: slot numbers, dates, weekdays and times of day, parted by semicolons. */
public final class WhenList {

    /** Each part that is present must hold. Numbers stand alone. */
    private record Item(String text, int firstSlot, int lastSlot, LocalDate firstDay, LocalDate lastDay,
            Set<DayOfWeek> weekdays, int fromMinute, int toMinute) {

        boolean covers(int number, LocalDateTime start, int minutes) {
            int from = start.toLocalTime().toSecondOfDay() / 60;
            return firstSlot > 0 ? firstSlot <= number && number <= lastSlot
                    : !start.toLocalDate().isBefore(firstDay) && !start.toLocalDate().isAfter(lastDay)
                            && weekdays.contains(start.getDayOfWeek()) && fromMinute < from + minutes
                            && from < toMinute;
        }
    }

    private static final int DAY_MINUTES = 24 * 60;
    private static final String CLOCK = "\\d{1,2}(?:[:h]\\d\\d(?: ?[ap]m)?| ?[ap]m)";
    private static final Pattern TIMES = Pattern.compile(
            "(?i)(?:^| )((?:" + CLOCK + "|\\d{1,2}) ?(?:[-\u2013]|to) ?" + CLOCK + ")$");
    private static final Pattern NUMBERS = Pattern.compile("(?:-?\\d{1,4}(?:\\.0+)?(?:(?: ?(?:[-\u2013]|\\.\\.|to) ?)"
            + "\\d{1,4})?(?:[,| ]+|$))++");
    private static final Pattern THROUGH = Pattern.compile(
            " ?\\.\\. ?| to | [-\u2013] |(?<=\\p{L}{3})[-\u2013](?=\\p{L}{3,9}$)");

    private final List<Item> items = new ArrayList<>();

    private WhenList() {
    }

    public static WhenList parse(String text, DateOrder order) throws BadValue {
        WhenList list = new WhenList();
        for (String part : text.split("[;\n]")) {
            list.add(Numbers.plain(Words.code(part)), order);
        }
        return list;
    }

    /** Whether a sitting meets any item. Slots count from 1. */
    public boolean covers(int number, LocalDateTime start, int minutes) {
        return items.stream().anyMatch(item -> item.covers(number, start, minutes));
    }

    /** The slots that it names, each once, in the order of the items. */
    public List<Slot> slots(Problem problem) throws BadValue {
        List<Slot> all = items.isEmpty() ? List.of() : Slots.inOrder(problem);
        Set<Slot> named = new LinkedHashSet<>();
        for (Item item : items) {
            if (item.firstSlot() > 0) {
                Numbers.slots(item.text(), all.size());
            } else if (all.isEmpty() || !problem.isDated()) {
                throw new BadValue("This names " + Words.quote(item.text()) + ", but " + (all.isEmpty()
                        ? "there is no calendar." : "the slots have no dates."),
                        "Add a table of slots with dates and times, or name slots by their numbers.");
            }
            named.addAll(slotsOf(item, all));
        }
        return new ArrayList<>(named);
    }

    /** The items that name none of a problem's slots. */
    public List<String> idleItems(Problem problem) {
        return items.stream().filter(item -> slotsOf(item, Slots.inOrder(problem)).isEmpty()).map(Item::text).toList();
    }

    /** The items that are slot numbers, or else all the others. */
    public WhenList part(boolean numbered) {
        WhenList part = new WhenList();
        items.stream().filter(item -> item.firstSlot() > 0 == numbered).forEach(part.items::add);
        return part;
    }

    /** The list in the documented spelling, which needs no date order. */
    @Override
    public String toString() {
        return items.stream().map(WhenList::spelt).collect(Collectors.joining(";"));
    }

    private static List<Slot> slotsOf(Item item, List<Slot> all) {
        return IntStream.range(0, all.size()).filter(at -> item.covers(at + 1,
                Objects.requireNonNullElse(all.get(at).getDate(), LocalDate.MIN)
                        .atTime(Objects.requireNonNullElse(all.get(at).getStart(), LocalTime.MIN)),
                all.get(at).getMinutes())).mapToObj(all::get).toList();
    }

    private void add(String text, DateOrder order) throws BadValue {
        if (text.isEmpty()) {
            return;
        }
        if (NUMBERS.matcher(text).matches() && !text.matches("\\d{4} \\d+ \\d+|\\d+ \\d+ \\d{4}")) {
            for (String part : text.replaceAll(" ?(?:[-\u2013]|\\.\\.|to) ?", "-").split("[,| ]+")) {
                String[] ends = part.split("(?<=\\d)-");
                int first = Numbers.whole(ends[0], "A slot number", 0, Integer.MAX_VALUE);
                int last = Numbers.whole(ends[ends.length - 1], "The end of a range of slots", first,
                        Integer.MAX_VALUE);
                items.add(new Item(part, Math.max(1, first), last, LocalDate.MIN, LocalDate.MAX, Set.of(), 0, 0));
            }
            return;
        }
        try {
            items.add(item(text, order));
        } catch (BadValue e) {
            if (!text.contains(",")) {
                throw e;
            }
            for (String part : text.split(",")) {
                add(Words.trim(part), order);
            }
        }
    }

    private static Item item(String text, DateOrder order) throws BadValue {
        Matcher times = TIMES.matcher(text);
        boolean timed = times.find();
        int from = timed ? Times.start(times.group(1)).toSecondOfDay() / 60 : 0;
        int to = timed ? from + Times.lengthOfRange(times.group(1)) : 2 * DAY_MINUTES;
        String days = timed ? Words.trim(text.substring(0, times.start())) : text;
        String[] ends = THROUGH.split(days, -1);
        Optional<DayOfWeek> first = Dates.weekdayNamed(ends[0]);
        Optional<DayOfWeek> last = Dates.weekdayNamed(ends[ends.length - 1]);
        Set<DayOfWeek> weekdays = EnumSet.allOf(DayOfWeek.class);
        if (ends.length > 2 || !days.isEmpty() && first.isEmpty() && !days.matches(".*\\d.*\\D.*\\d.*|\\d{5}|\\d{8}")
                || !Dates.timeIn(days).isEmpty() || days.contains(":")
                || days.matches(".*\\d.*,.*\\p{L}.*|\\D*,\\D*")) {
            throw new BadValue(Words.quote(text) + " names no time.",
                    "Write a list such as 3;4-6;2027-05-10;2027-05-10..2027-05-12;Fri;Fri 12:00-14:00.");
        }
        if (first.isPresent() && last.isPresent()) {
            int span = Math.floorMod(last.get().ordinal() - first.get().ordinal(), 7);
            weekdays.removeIf(day -> Math.floorMod(day.ordinal() - first.get().ordinal(), 7) > span);
        } else if (!days.isEmpty()) {
            LocalDate begin = Dates.parse(ends[0], order);
            LocalDate end = Dates.parse(ends[ends.length - 1], order);
            if (end.isBefore(begin)) {
                throw new BadValue(Words.quote(text) + " ends before it begins.", "Put the earlier date first.");
            }
            return new Item(text, 0, 0, begin, end, weekdays, from, to);
        }
        return new Item(text, 0, 0, LocalDate.MIN, LocalDate.MAX, weekdays, from, to);
    }

    private static String spelt(Item item) {
        if (item.firstSlot() > 0) {
            return item.firstSlot() + (item.lastSlot() > item.firstSlot() ? "-" + item.lastSlot() : "");
        }
        String times = item.toMinute() > DAY_MINUTES ? "" : " " + LocalTime.MIN.plusMinutes(item.fromMinute()) + "-"
                + LocalTime.MIN.plusMinutes(item.toMinute());
        if (!item.firstDay().equals(LocalDate.MIN)) {
            return item.firstDay() + (item.lastDay().isAfter(item.firstDay()) ? ".." + item.lastDay() : "") + times;
        }
        return item.weekdays().size() == 7 && !times.isEmpty() ? times.strip() : item.weekdays().stream()
                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH) + times)
                .collect(Collectors.joining(";"));
    }

    /** The order that the user gave, or else the one that the dates in some lists prove. */
    public static DateOrder orderOf(List<String> lists, DateOrder given) {
        return given != DateOrder.AUTO ? given : Dates.orderOf(lists.stream()
                .flatMap(list -> Stream.of(list.split("[;,\\s]+|\\.\\."))).toList());
    }
}
