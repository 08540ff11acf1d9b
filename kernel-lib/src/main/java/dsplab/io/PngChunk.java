package dsplab.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** One piece of a PNG file, stored as its length, its type, its data and a checksum. */
record PngChunk(String type, ByteBuffer data) {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final int FRAME_BYTES = 12;

  /** All chunks up to the one that ends the file. Those that the pixels need must be intact. */
  static List<PngChunk> allIn(byte[] content, Source source) {
    ByteBuffer file = ByteBuffer.wrap(content);
    List<PngChunk> chunks = new ArrayList<>();
    int at = SIGNATURE.length;
    while (content.length - at >= FRAME_BYTES
        && Integer.toUnsignedLong(file.getInt(at)) <= content.length - at - FRAME_BYTES) {
      int length = file.getInt(at);
      String type = new String(content, at + 4, 4, StandardCharsets.ISO_8859_1);
      PngChunk chunk = new PngChunk(type, file.slice(at + 8, length));
      if (type.matches("IHDR|PLTE|IDAT") && chunk.checksum() != file.getInt(at + 8 + length)) {
        throw ImageDecoder.damaged(source, "a checksum is wrong at byte " + at);
      } else if (type.equals("IEND")) {
        return chunks;
      }
      chunks.add(chunk);
      at += FRAME_BYTES + length;
    }
    throw ImageDecoder.cutOff(source, "PNG", content.length);
  }

  /** A file of these chunks, and the one that ends it. */
  static byte[] file(List<PngChunk> chunks) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    chunks.forEach(chunk -> file.writeBytes(chunk.bytes()));
    file.writeBytes(new PngChunk("IEND", ByteBuffer.allocate(0)).bytes());
    return file.toByteArray();
  }

  private byte[] bytes() {
    return ByteBuffer.allocate(FRAME_BYTES + data.remaining())
        .putInt(data.remaining())
        .put(type.getBytes(StandardCharsets.ISO_8859_1))
        .put(data.duplicate())
        .putInt(checksum())
        .array();
  }

  private int checksum() {
    CRC32 sum = new CRC32();
    sum.update(type.getBytes(StandardCharsets.ISO_8859_1));
    sum.update(data.duplicate());
    return (int) sum.getValue();
  }
}
