package dsplab.io;

import static dsplab.io.Contents.raw;
import static dsplab.io.Contents.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, the outcome is a recording or a refusal in our own words. */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("dsplab.fuzz", 1500);
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "'",
          "#",
          ".",
          "-",
          "e",
          "0",
          "9",
          ":",
          "/",
          "(",
          ")",
          "\0",
          "\377",
          "1e308",
          "-1e308",
          "1e-320",
          "NaN",
          "time",
          "n",
          "99999999999",
          "%s",
          "2024-13-45",
          "sep=");
  private static final List<ReadOption> OPTIONS =
      List.of(
          ReadOption.fillGaps(),
          ReadOption.allowCutOff(),
          ReadOption.noTimeColumn(),
          ReadOption.decimalMark(','),
          ReadOption.separator(' '),
          ReadOption.timeUnit("ms"),
          ReadOption.resampledAt(1e-3),
          ReadOption.firstLine(2),
          ReadOption.columns("v"),
          ReadOption.timeColumn("v"),
          ReadOption.dayFirst(),
          ReadOption.encoding("UTF-16"));

  @Test
  void damagedWavFiles() {
    List<byte[]> files =
        Stream.concat(
                WavReaderTest.sameSound(),
                WavReaderTest.files().stream()
                    .map(file -> HexFormat.of().parseHex(file.text("hex"))))
            .toList();
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 2 * TRIES; i++) {
      byte[] file = files.get(random.nextInt(files.size())).clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(Math.min(file.length, 80));
        Arrays.fill(
            file,
            at,
            Math.min(file.length, at + 1 + random.nextInt(4)),
            (byte) (random.nextBoolean() ? random.nextInt(256) : -random.nextInt(2)));
      }
      read +=
          reads(
              random.nextInt(5) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file,
              random,
              2);
    }
    assertThat(read).isBetween(TRIES / 10, 2 * TRIES - TRIES / 10);
  }

  @Test
  void damagedTables() {
    List<String> tables =
        Stream.of(
                TableShapesTest.spreadsheets(),
                TableShapesTest.times(),
                TableShapesTest.instruments(),
                Stream.of("v\n1,5\n2\n", "1 2 3", "n,v\n1,2\n2,3\n"))
            .flatMap(some -> some)
            .toList();
    Random random = new Random(2);
    int read = 0;
    for (int i = 0; i < TRIES; i++) {
      StringBuilder text = new StringBuilder(tables.get(random.nextInt(tables.size())));
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(random.nextInt(8) == 0 ? 40 : 3),
            PIECES.get(random.nextInt(PIECES.size())));
      }
      read +=
          reads(
              random.nextBoolean() ? raw(text.toString()) : text.toString().getBytes(UTF_8),
              random,
              OPTIONS.size());
    }
    assertThat(read).isBetween(TRIES / 10, TRIES - TRIES / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"9", "1,", " ", "\"", "(", "a ", "#", "1:", "(a)", "\n#a"})
  void longRunsNeitherHangNorOverflowTheStack(String piece) {
    String run = piece.repeat(20_000);
    reads(raw(run + "\n1,2\n3,4\n"), new Random(3), 1);
    reads(raw("t,v\n1,2\n2," + run + "\n"), new Random(3), 1);
    reads(raw(run + "x y\n1 2\n3 4\n"), new Random(3), 1);
  }

  private static int reads(byte[] file, Random random, int optionsInPlay) {
    ReadOption[] options =
        random.nextBoolean()
            ? new ReadOption[0]
            : new ReadOption[] {OPTIONS.get(random.nextInt(optionsInPlay))};
    try {
      assertThat(read(file, options).channel(0).peak()).isFinite();
      return 1;
    } catch (RuntimeException e) {
      if (e.getClass() != IllegalArgumentException.class
          || !String.valueOf(e.getMessage()).startsWith("data")) {
        throw new AssertionError(Arrays.toString(options) + " " + new String(file, UTF_8), e);
      }
      return 0;
    }
  }
}
