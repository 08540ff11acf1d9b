package dsplab.io;

import static dsplab.io.Contents.read;
import static dsplab.io.Contents.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.signal.Signal;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each refusal names the line, the value and an option, and that option does resolve it. */
class TableRefusalsTest {
  private static Signal resolved(String table, int line, String value, ReadOption option) {
    refused(table, "line " + line + ":", value, option.toString());
    return read(table, option).channel(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "n/a", "#DIV/0!", "#N/A", "inf", "about 2", "2f", "0x2"})
  void aMissingSample(String cell) {
    assertThat(resolved("t,v\n0,1\n1," + cell + "\n2,3\n", 3, cell, ReadOption.fillGaps()))
        .isEqualTo(Signal.of(1, 2, 3));
    assertThat(resolved("t,v\n0," + cell + "\n1,2\n2,3\n", 2, cell, ReadOption.fillGaps()))
        .isEqualTo(Signal.of(2, 2, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "#N/A", "#VALUE!", "\"\"", "ca. 2.0"})
  void aMissingSampleInASingleColumn(String cell) {
    assertThat(resolved("v\n1\n" + cell + "\n3\n", 3, "missing", ReadOption.fillGaps()))
        .isEqualTo(Signal.of(1, 2, 3));
    assertThat(resolved("v\n" + cell + "\n2\n3\n", 2, "missing", ReadOption.fillGaps()))
        .isEqualTo(Signal.of(2, 2, 3));
  }

  @Test
  void aMissingRow() {
    Signal ramp = Signal.of(1, 2, 3, 4, 5, 6);
    assertThat(resolved("t (ms),v\n0,1\n1,2\n2,3\n4,5\n5,6\n", 5, "\"4\"", ReadOption.fillGaps()))
        .isEqualTo(ramp.sampledAt(1000));
    assertThat(resolved("index,v\n0,1\n1,2\n2,3\n4,5\n5,6\n", 5, "\"4\"", ReadOption.fillGaps()))
        .isEqualTo(ramp);
    assertThat(resolved("0 1\n0.1 2\n0.2 3\n0.4 5\n0.5 6\n", 4, "\"0.4\"", ReadOption.fillGaps()))
        .isEqualTo(ramp.sampledAt(10));
  }

  @Test
  void unevenTiming() {
    String table = "time (s),v\n0,0\n0.1,10\n0.23,23\n0.3,30\n0.4,40\n";
    assertThat(resolved(table, 4, "\"0.23\"", ReadOption.resampledAt(10)).toArray())
        .containsExactly(new double[] {0, 10, 20, 30, 40}, within(1e-9));
    refused("time,v\n0,1\n0.1,2\n0.1,3\n0.2,4\n0.3,5\n", "line 4:", "uneven");
    refused("time,v\n0,1\n0.2,2\n0.1,3\n0.3,4\n", "line 4:", "forwards", "noTimeColumn()");
    assertThat(read(table, ReadOption.noTimeColumn()).channelCount()).isEqualTo(2);
  }

  @Test
  void aRateThatChangesALittleIsUneven() {
    String rows =
        IntStream.range(0, 400)
            .mapToObj(n -> (n < 200 ? 10 * n : 11 * n - 200) + ",1\n")
            .collect(Collectors.joining());
    refused("time (ms),v\n" + rows, "uneven", "resampledAt(");
  }

  @Test
  void anAmbiguousNumber() {
    String tabs = "a\tb\n1,234\t5\n2,500\t6\n";
    assertThat(resolved(tabs, 2, "\"1,234\"", ReadOption.decimalMark(',')).toArray())
        .containsExactly(1.234, 2.5);
    assertThat(resolved(tabs, 2, "1234", ReadOption.decimalMark('.')).toArray())
        .containsExactly(1234, 2500);
    assertThat(
            resolved("a;b\n1.234;5\n987;6\n", 2, "\"1.234\"", ReadOption.decimalMark(','))
                .toArray())
        .containsExactly(1234, 987);
    refused("a;b\n0.5;1\n0,5;2\n0.5;3\n", "line 3:", "\"0,5\"");
    refused("a;b\n0.5;1\n(0.25);2\n0.5;3\n", "line 3:", "\"(0.25)\"");
    refused("t,v\n0,1\n1,1e999\n2,3\n", "line 3:", "1e999");
    refused("v\n900 mV\n1.1 V\n800 mV\n", "line 3:", "\"1.1 V\"");
  }

  @Test
  void theMarkIsSettledByANumberFarDown() {
    assertThat(read("a\tb\n" + "1,250\t1\n".repeat(900) + "0,5\t1\n").channel(0).at(0))
        .isEqualTo(1.25);
  }

  @Test
  void oneNumberOrTwo() {
    assertThat(resolved("1,5\n2,25\n", 1, "\"1,5\"", ReadOption.decimalMark(',')).toArray())
        .containsExactly(1.5, 2.25);
    assertThat(resolved("1,5\n2,25\n", 1, "\"1,5\"", ReadOption.separator(',')).toArray())
        .containsExactly(1, 2);
    refused("Spannung, V\n1,5\n2,25\n", "line 2:", "decimalMark");
    assertThat(read("a,b\n1,5\n2,25\n").channelCount()).isEqualTo(2);
    refused("time,v\n0,0,1,5\n0,1,2,5\n", "line 2:", "decimal commas");
    refused("time,v\n0,1\n1,2,5\n2,3\n", "line 3:", "3 cells");
  }

  @Test
  void anUnknownUnitOfTime() {
    assertThat(
            resolved("time,v\n0,1\n10,2\n20,3\n", 3, "\"10\"", ReadOption.timeUnit("ms"))
                .sampleRate())
        .isEqualTo(100);
    assertThat(
            resolved("time (ticks),v\n0,1\n1,2\n", 3, "ticks", ReadOption.timeUnit("ms"))
                .sampleRate())
        .isEqualTo(1000);
    assertThat(
            resolved("time,v\n23:59,1\n00:00,2\n00:01,3\n", 3, "00:00", ReadOption.timeUnit("min"))
                .sampleRate())
        .isCloseTo(1 / 60.0, within(1e-15));
  }

  @Test
  void anAmbiguousDate() {
    String serial = "time,v\n45352.25,1\n45352.5,2\n45352.75,3\n";
    assertThat(resolved(serial, 3, "45352.5", ReadOption.timeUnit("d")).sampleRate())
        .isEqualTo(4 / 86400.0);
    String table = "date,v\n01/02/2024,1\n02/02/2024,2\n03/02/2024,3\n";
    assertThat(resolved(table, 3, "02/02/2024", ReadOption.dayFirst()).sampleRate())
        .isEqualTo(1 / 86400.0);
  }

  @Test
  void aHeaderInAnotherCodePage() {
    byte[] table = "Время (мс);Ток\n0;1\n2;2\n".getBytes(Charset.forName("windows-1251"));
    refused(table, "line 1:", "ReadOption.encoding(\"windows-1251\")");
    assertThat(read(table, ReadOption.encoding("windows-1251")).channel("Ток").sampleRate())
        .isEqualTo(500);
  }

  @Test
  void aCutOffTable() {
    assertThat(resolved("t,v\n0,1\n1,2\n2", 4, "cut off", ReadOption.allowCutOff()))
        .isEqualTo(Signal.of(1, 2));
    assertThat(
            resolved("v\n" + "0.500\n".repeat(9) + "0.1", 11, "cut off", ReadOption.allowCutOff())
                .length())
        .isEqualTo(9);
  }

  @Test
  void partsOfATable() {
    String twice = "a,b\n1,2\n3,4\na,b\n5,6\n7,8\n";
    assertThat(resolved(twice, 4, "\"a,b\"", ReadOption.lastLine(3))).isEqualTo(Signal.of(1, 3));
    assertThat(resolved(twice, 4, "\"a,b\"", ReadOption.firstLine(4))).isEqualTo(Signal.of(5, 7));
    assertThat(resolved("a,b\n1,2\n3,\n", 3, "\"b\"", ReadOption.columns("a")))
        .isEqualTo(Signal.of(1, 3));
    assertThat(
            read("x,y\n0,5\n4,6\n", ReadOption.timeColumn("x"), ReadOption.timeUnit("ms"))
                .channels())
        .containsExactly(Signal.of(5, 6).sampledAt(250));
  }

  @Test
  void aGapTooLongToFillIsRefusedUnfilled() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("t,v\n0,1\n1,2\n", ReadOption.resampledAt(1e12)))
        .withMessageContaining("too large");
  }

  @Test
  void filesWithNoTable() {
    refused("", "empty");
    refused("time,v\n", "no row of numbers");
    refused("{\"x\": [1, 2]}", "JSON");
    refused("PK\3\4[Content_Types].xml", "spreadsheet", "CSV");
    refused("a,b\n1,\"2\n" + "3,4\n".repeat(99), "line 2:", "never closed");
  }
}
