package org.respite.core.seating;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A flow of least cost into one sink, by successive shortest paths. Each source is sent in turn, and a search touches
 * only the nodes that it can reach, so parts of the network that share nothing cost each other nothing.
 */
final class Flow {

    static final int UNLIMITED = Integer.MAX_VALUE / 2;

    static final class Node {
        private final List<Arc> arcs = new ArrayList<>();
        private long distance = Long.MAX_VALUE;
        private @Nullable Arc reachedBy;
        private boolean queued;
    }

    static final class Arc {
        private final Node to;
        private final long cost;
        private int spare;
        private Arc back = this;

        private Arc(Node to, int spare, long cost) {
            this.to = to;
            this.spare = spare;
            this.cost = cost;
        }

        int carried() {
            return back.spare;
        }
    }

    final Node sink = new Node();

    static Arc join(Node from, Node to, int capacity, long cost) {
        Arc arc = new Arc(to, capacity, cost);
        arc.back = new Arc(from, 0, -cost);
        arc.back.back = arc;
        from.arcs.add(arc);
        to.arcs.add(arc.back);
        return arc;
    }

    /** The source must have a way to the sink for the whole amount. */
    void send(Node source, int amount) {
        for (int left = amount; left > 0;) {
            List<Node> touched = search(source);
            List<Arc> path = new ArrayList<>();
            for (Arc arc = sink.reachedBy; arc != null; arc = arc.back.to.reachedBy) {
                path.add(arc);
            }
            int sent = Math.min(left, path.stream().mapToInt(arc -> arc.spare).min().orElseThrow());
            for (Arc arc : path) {
                arc.spare -= sent;
                arc.back.spare += sent;
            }
            left -= sent;
            for (Node node : touched) {
                node.distance = Long.MAX_VALUE;
                node.reachedBy = null;
            }
        }
    }

    private List<Node> search(Node source) {
        List<Node> touched = new ArrayList<>(List.of(source));
        source.distance = 0;
        for (Deque<Node> queue = new ArrayDeque<>(touched); !queue.isEmpty();) {
            Node node = queue.remove();
            node.queued = false;
            for (Arc arc : node.arcs) {
                if (arc.spare > 0 && node.distance + arc.cost < arc.to.distance) {
                    touched.add(arc.to);
                    arc.to.distance = node.distance + arc.cost;
                    arc.to.reachedBy = arc;
                    if (!arc.to.queued && arc.to != sink) {
                        arc.to.queued = true;
                        queue.add(arc.to);
                    }
                }
            }
        }
        return touched;
    }
}
