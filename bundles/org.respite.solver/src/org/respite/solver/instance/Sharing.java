package org.respite.solver.instance;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Shares groups of students among rooms. It is a maximum flow, so someone is left standing only if they must be. */
public final class Sharing {
    private final int[] free;
    private final int[][] rooms;
    private final int[][] counts;
    private final int[] standing;

    /**
     * @param rooms for each group, the rooms that it may use, the best first
     * @param seats of each room
     */
    public Sharing(int[] sizes, int[][] rooms, int[] seats) {
        this.rooms = rooms;
        free = seats.clone();
        standing = sizes.clone();
        counts = Arrays.stream(rooms).map(own -> new int[own.length]).toArray(int[][]::new);
        for (int group = 0; group < sizes.length; group++) {
            for (int sent = 1; standing[group] > 0 && sent > 0; standing[group] -= sent) {
                sent = send(group, standing[group], new boolean[free.length]);
            }
        }
    }

    /** Divides an exam's seats among its parties, in their order. Only a room with one seat suits one who is alone. */
    public static Sharing ofParties(Instance instance, int exam, List<Seats> given, IntPredicate hasNoOtherExam) {
        List<Party> parties = instance.parties(exam);
        int[] seats = new int[instance.rooms().size()];
        given.forEach(part -> seats[part.room()] += part.count());
        return new Sharing(parties.stream().mapToInt(Party::size).toArray(), parties.stream()
                .map(party -> given.stream().mapToInt(Seats::room)
                        .filter(room -> party.suits(instance.rooms().get(room))
                                && (!party.alone() || seats[room] == 1 && hasNoOtherExam.test(room))).toArray())
                .toArray(int[][]::new), seats);
    }

    /** How many of a group have no seat. */
    public int standing(int group) {
        return standing[group];
    }

    /** Each room that a group may use, with how many of it sit there, which may be none. */
    public List<Seats> seats(int group) {
        return IntStream.range(0, rooms[group].length).mapToObj(at -> new Seats(rooms[group][at], counts[group][at]))
                .toList();
    }

    /** Seats up to {@code wanted} more of a group along one augmenting path, and says how many. */
    private int send(int group, int wanted, boolean[] visited) {
        for (int at = 0; at < rooms[group].length; at++) {
            int room = rooms[group][at];
            if (!visited[room]) {
                visited[room] = true;
                int sent = free[room] > 0 ? Math.min(wanted, free[room]) : vacate(room, wanted, visited);
                if (sent > 0) {
                    free[room] -= sent;
                    counts[group][at] += sent;
                    return sent;
                }
            }
        }
        return 0;
    }

    private int vacate(int room, int wanted, boolean[] visited) {
        for (int group = 0; group < rooms.length; group++) {
            for (int at = 0; at < rooms[group].length; at++) {
                if (rooms[group][at] == room && counts[group][at] > 0) {
                    int moved = send(group, Math.min(wanted, counts[group][at]), visited);
                    if (moved > 0) {
                        counts[group][at] -= moved;
                        free[room] += moved;
                        return moved;
                    }
                }
            }
        }
        return 0;
    }
}
