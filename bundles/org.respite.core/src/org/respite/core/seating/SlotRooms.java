package org.respite.core.seating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.respite.solver.instance.Instance;

/**
 * Gives each sitter of one slot a room. Sitters who are alike form a group, and a flow of least cost says how many of
 * each group go to each room, so nobody stands who could sit. A group then fills its rooms in door-list order.
 */
final class SlotRooms {

    // Each outweighs any few of those after it. Below them all is the place of a room in its exam's list.
    private static final long PIN_STANDS = 1L << 46;
    private static final long STANDS = 1L << 40;
    private static final long MOVES = 1L << 32;
    private static final long UNSEATS_LATER = 1L << 27;
    private static final long BREAKS_RULE = 1L << 22;
    private static final long LEAVES_RANGE = 1L << 17;
    private static final long OVER_COUNT = 1L << 13;

    /**
     * @param home the room of the range that a newcomer's code falls in
     * @param onward the rooms from which the seat that they claim next can be reached
     */
    private record Group(int exam, boolean main, boolean alone, List<Integer> rooms, int claimed, boolean pinned,
            int home, List<Integer> onward) {
    }

    private record Part(int exam, int room) {
    }

    private final Instance instance;
    private final List<Sitter> sitters;
    private final Map<Group, List<Sitter>> groups = new LinkedHashMap<>();
    private final Map<Part, Integer> counts = new HashMap<>();
    private final Map<Integer, Integer> loads = new HashMap<>();
    /** The room of each who sits alone. */
    private final Map<Integer, Sitter> owners = new HashMap<>();

    SlotRooms(Instance instance, Travelling travelling, List<Sitter> sitters) {
        this.instance = instance;
        this.sitters = sitters;
        Map<Sitter, Integer> homes = homes();
        for (Sitter sitter : sitters) {
            Demand demand = sitter.demand;
            List<Integer> rooms = travelling.reachable(sitter);
            sitter.reason = demand.rooms().isEmpty() ? demand.lack()
                    : rooms.size() < demand.rooms().size() && !sitter.isPinned() ? Unseated.Reason.TRAVEL
                    : demand.alone() ? Unseated.Reason.ALONE : Unseated.Reason.FULL;
            groups.computeIfAbsent(new Group(demand.exam(), demand.main(), demand.alone(), rooms, sitter.claimedRoom(),
                    sitter.isPinned(), homes.getOrDefault(sitter, Seat.NO_ROOM), travelling.onward(sitter, rooms)),
                    group -> new ArrayList<>()).add(sitter);
        }
        groups.forEach((group, members) -> members.get(0).demand.listed().forEach(part -> {
            if (counts.putIfAbsent(new Part(group.exam(), part.room()), part.count()) == null) {
                loads.merge(part.room(), part.count(), Integer::sum);
            }
        }));
    }

    /** Of the newcomers who fall between two students of one room. */
    private Map<Sitter, Integer> homes() {
        Map<Sitter, Integer> homes = new HashMap<>();
        Map<Integer, Integer> lastRoom = new HashMap<>();
        Map<Integer, List<Sitter>> since = new HashMap<>();
        for (Sitter sitter : sitters) {
            int exam = sitter.demand.exam();
            int room = sitter.claimedRoom();
            if (sitter.demand.main() && room != Seat.NO_ROOM && !sitter.isPinned()) {
                List<Sitter> between = since.remove(exam);
                if (Objects.equals(lastRoom.put(exam, room), room) && between != null) {
                    between.forEach(newcomer -> homes.put(newcomer, room));
                }
            } else if (sitter.demand.main() && room == Seat.NO_ROOM && lastRoom.containsKey(exam)) {
                since.computeIfAbsent(exam, key -> new ArrayList<>()).add(sitter);
            }
        }
        return homes;
    }

    void assign() {
        List<Sitter> alone = sitters.stream().filter(sitter -> sitter.demand.alone()).toList();
        if (!alone.isEmpty()) {
            share(true);
            alone.stream().filter(one -> one.room != Seat.NO_ROOM).forEach(one -> owners.put(one.room, one));
        }
        int standing = share(false);
        groups.forEach((group, members) -> members.stream().filter(one -> group.alone() && one.room == Seat.NO_ROOM)
                .forEach(one -> clearRoom(one, group.rooms(), standing)));
    }

    /** Takes for one who sits alone the smallest room that the others can do without. */
    private void clearRoom(Sitter sitter, List<Integer> rooms, int standing) {
        for (int room : rooms.stream().filter(one -> seats(one) > 0 && !owners.containsKey(one))
                .sorted(Comparator.comparing((Integer one) -> one != sitter.claimedRoom())
                        .thenComparingInt(this::seats)).toList()) {
            owners.put(room, sitter);
            if (share(false) <= standing) {
                sitter.room = room;
                return;
            }
            owners.remove(room);
            share(false);
        }
    }

    /**
     * @param withAlone whether those who sit alone take part, and the rooms listed for one head hold only one
     * @return how many are left standing
     */
    private int share(boolean withAlone) {
        Flow flow = new Flow();
        Map<Integer, Flow.Node> roomNodes = new HashMap<>();
        Map<Part, Flow.Node> partNodes = new HashMap<>();
        Map<Group, Map<Integer, Flow.Arc>> arcs = new LinkedHashMap<>();
        Map<Group, Flow.Node> sources = new LinkedHashMap<>();
        for (Group group : groups.keySet().stream().filter(one -> withAlone || !one.alone()).toList()) {
            Flow.Node source = new Flow.Node();
            Map<Integer, Flow.Arc> own = new LinkedHashMap<>();
            for (int room : group.rooms()) {
                boolean single = withAlone && loads.getOrDefault(room, 0) <= 1;
                if (owners.containsKey(room) || group.alone() && !single) {
                    continue;
                }
                Flow.Node roomNode = roomNodes.computeIfAbsent(room,
                        key -> nodeBefore(flow.sink, single ? Math.min(1, seats(room)) : seats(room)));
                Flow.Node partNode = partNodes.computeIfAbsent(new Part(group.exam(), room), part -> {
                    Flow.Node node = nodeBefore(roomNode, counts.getOrDefault(part, 0));
                    Flow.join(node, roomNode, Flow.UNLIMITED, OVER_COUNT);
                    return node;
                });
                own.put(room, Flow.join(source, partNode, Flow.UNLIMITED, cost(group, room)));
            }
            Flow.join(source, flow.sink, Flow.UNLIMITED, group.pinned() ? PIN_STANDS
                    : STANDS + (group.claimed() == Seat.NO_ROOM ? 0 : 2 * MOVES) + (group.alone() ? STANDS : 0));
            arcs.put(group, own);
            sources.put(group, source);
        }
        sources.forEach((group, source) -> flow.send(source, members(group).size()));
        return arcs.entrySet().stream().mapToInt(group -> fill(members(group.getKey()), group.getValue())).sum();
    }

    private List<Sitter> members(Group group) {
        return groups.getOrDefault(group, List.of());
    }

    private static Flow.Node nodeBefore(Flow.Node next, int capacity) {
        Flow.Node node = new Flow.Node();
        Flow.join(node, next, capacity, 0);
        return node;
    }

    private static int fill(List<Sitter> members, Map<Integer, Flow.Arc> arcs) {
        int next = 0;
        for (Map.Entry<Integer, Flow.Arc> arc : arcs.entrySet()) {
            for (int left = arc.getValue().carried(); left > 0; left--) {
                members.get(next++).room = arc.getKey();
            }
        }
        members.subList(next, members.size()).forEach(sitter -> sitter.room = Seat.NO_ROOM);
        return members.size() - next;
    }

    private long cost(Group group, int room) {
        boolean barred = group.main() && !instance.rulesOn(group.exam()).stream().allMatch(one -> one.allowsRoom(room));
        return (group.claimed() == Seat.NO_ROOM || group.claimed() == room ? 0 : MOVES)
                + (group.onward().contains(room) ? 0 : UNSEATS_LATER) + (barred ? BREAKS_RULE : 0)
                + (group.home() == Seat.NO_ROOM || group.home() == room ? 0 : LEAVES_RANGE)
                + (group.main() ? group.rooms().indexOf(room) : 0);
    }

    private int seats(int room) {
        return Math.max(0, instance.rooms().get(room).seats());
    }
}
