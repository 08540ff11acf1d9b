package dsplab.display;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a picture as PNG. ImageIO tries five filters on every row, which takes most of the time
 * that a slider has, and gains little on a plot.
 */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};
  private static final int QUICK_BUT_TIGHT = 3;

  private Png() {}

  /** Of an image of the type TYPE_3BYTE_BGR. */
  static byte[] of(BufferedImage image) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    writeChunk(png, "IHDR", header.put(EIGHT_BIT_RGB).array());
    writeChunk(png, "IDAT", compressedRows(image));
    writeChunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  private static byte[] compressedRows(BufferedImage image) {
    byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    int rowBytes = 3 * image.getWidth();
    byte[] row = new byte[1 + rowBytes]; // its first byte, 0, says that it is not filtered
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(QUICK_BUT_TIGHT);
    try (DeflaterOutputStream rows = new DeflaterOutputStream(compressed, deflater, 1 << 16)) {
      for (int start = 0; start < bgr.length; start += rowBytes) {
        for (int i = 0; i < rowBytes; i += 3) {
          row[i + 1] = bgr[start + i + 2];
          row[i + 2] = bgr[start + i + 1];
          row[i + 3] = bgr[start + i];
        }
        rows.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return compressed.toByteArray();
  }

  private static void writeChunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 sum = new CRC32();
    sum.update(chunk.array(), 4, 4 + data.length);
    png.writeBytes(chunk.putInt((int) sum.getValue()).array());
  }
}
