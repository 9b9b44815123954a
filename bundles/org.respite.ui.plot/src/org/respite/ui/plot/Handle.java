package org.respite.ui.plot;

/**
 * A point of a plot that can be dragged with the mouse, or moved with the arrow keys.
 *
 * @param name says what it changes; unique in its plot, and shown as its tool tip
 * @param series the index of its colour in the {@link Palette}
 */
public record Handle(String name, double x, double y, int series, Drag drag) {
    /**
     * One gesture is any number of previews, then a drop or a cancel. The plot keeps to the instance it began with, so
     * the handles may be rebuilt meanwhile. Positions are within the axes and snapped to round numbers.
     */
    public interface Drag {
        /** A drag made of its three parts. */
        static Drag of(Plot.PointListener preview, Plot.PointListener drop, Runnable cancel) {
            return new Drag() {
                @Override
                public void preview(double x, double y) {
                    preview.at(x, y);
                }

                @Override
                public void drop(double x, double y) {
                    drop.at(x, y);
                }

                @Override
                public void cancel() {
                    cancel.run();
                }
            };
        }

        /** Shows what dropping here would do, without changing the document. */
        void preview(double x, double y);

        /** Makes the change, as one undoable step. */
        void drop(double x, double y);

        /** Forgets the preview. */
        void cancel();
    }
}
