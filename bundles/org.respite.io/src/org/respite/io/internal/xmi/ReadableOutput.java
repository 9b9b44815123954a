package org.respite.io.internal.xmi;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.respite.io.Limits;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.TextFile;

/** Stops a file that is being written as soon as it has a size, or a line, that reading would refuse. */
final class ReadableOutput extends FilterOutputStream {

    private long size;
    private int lineLength;

    ReadableOutput(OutputStream out) {
        super(out);
    }

    @Override
    public void write(int b) throws IOException {
        count((byte) b);
        out.write(b);
    }

    @Override
    @NonNullByDefault({})
    public void write(byte[] bytes, int from, int length) throws IOException {
        for (int at = from; at < from + length; at++) {
            count(bytes[at]);
        }
        out.write(bytes, from, length);
    }

    private void count(byte b) {
        lineLength = b == '\n' ? 0 : lineLength + 1;
        if (++size > Limits.BYTES) {
            throw new LoadingResource.Refusal(new BadValue("It would be larger than 1 GB.", "Divide it in two."), 0);
        }
        if (lineLength > TextFile.LONGEST_LINE) {
            throw new LoadingResource.Refusal(new BadValue("One of its texts or lists is longer than 16 MB.",
                    "Shorten it."), 0);
        }
    }
}
