package dsplab.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dsplab.cli.host.Child;
import dsplab.cli.host.Disk;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real dsplab lab, and the address that it printed. */
public record RunningLab(Child process, URI address) implements AutoCloseable {
  /** Starts it on a free port, with the work folder "work" inside the given one. */
  public static ProcessBuilder command(Path folder) throws Exception {
    return Dsplab.command(folder, "lab", "work", "--no-browser", "--port", "0");
  }

  public static RunningLab start(ProcessBuilder command) throws Exception {
    Path log = command.directory().toPath().resolve("lab.txt");
    Child process = Child.start(command.redirectOutput(log.toFile()));
    Instant deadline = Instant.now().plus(Duration.ofMinutes(10));
    while (true) {
      boolean ended = process.endsWithin(Duration.ofMillis(200));
      Matcher address = Pattern.compile("(http://\\S+)\\s").matcher(Disk.textOf(log));
      assertThat(ended || Instant.now().isAfter(deadline)).as(Disk.textOf(log)).isFalse();
      if (address.find()) {
        return new RunningLab(process, URI.create(address.group(1)));
      }
    }
  }

  @Override
  public void close() {
    process.close();
  }
}
