package org.respite.releng;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** The window's icons in the containers that macOS and Windows want. Both hold PNG files as they are. */
final class Icons {
    private static final Map<Integer, String> MAC_TYPES = Map.of(16, "icp4", 32, "icp5", 64, "ic12", 128, "ic07", 256,
            "ic08");
    private static final int LARGEST = 256;

    private final Map<Integer, byte[]> pictures = new TreeMap<>();

    Icons(Path root) throws IOException {
        for (int size : MAC_TYPES.keySet()) {
            Path png = root.resolve("bundles/org.respite.rcp/icons/respite" + size + ".png");
            pictures.put(size, Files.readAllBytes(png));
        }
    }

    byte[] png() {
        return pictures.get(LARGEST);
    }

    byte[] icns() {
        int header = 8;
        ByteBuffer file = allocate(header, header);
        file.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(file.capacity());
        pictures.forEach((size, png) -> file.put(MAC_TYPES.get(size).getBytes(StandardCharsets.US_ASCII))
                .putInt(header + png.length).put(png));
        return file.array();
    }

    byte[] ico() {
        int header = 6;
        int entry = 16;
        ByteBuffer file = allocate(header, entry).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0).putShort((short) 1).putShort((short) pictures.size());
        int offset = header + entry * pictures.size();
        for (Map.Entry<Integer, byte[]> picture : pictures.entrySet()) {
            // A side of 256 is written as 0. Then: no palette, one plane, and 32 bits a pixel.
            byte side = picture.getKey().byteValue();
            file.put(side).put(side).putShort((short) 0).putShort((short) 1).putShort((short) 32)
                    .putInt(picture.getValue().length).putInt(offset);
            offset += picture.getValue().length;
        }
        pictures.values().forEach(file::put);
        return file.array();
    }

    private ByteBuffer allocate(int header, int perPicture) {
        return ByteBuffer.allocate(header + pictures.values().stream().mapToInt(png -> perPicture + png.length).sum());
    }
}
