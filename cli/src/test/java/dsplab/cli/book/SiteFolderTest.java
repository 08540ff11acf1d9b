package dsplab.cli.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsplab.cli.host.Disk;
import dsplab.cli.host.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SiteFolderTest {
  @TempDir Path folder;

  private Path inSite(String name) {
    return folder.resolve("site").resolve(name);
  }

  private void publish(String text, String... files) throws IOException {
    Path draft = Files.createTempDirectory(folder, "draft");
    for (String file : files) {
      Disk.update(draft.resolve(file), text);
    }
    SiteFolder.at(inSite("")).replaceWith(draft);
  }

  @Test
  void aSecondBuildRemovesItsOwnStaleFilesAndNoOthers() throws IOException {
    publish("first", "index.html", "old.html", "media/old.png", "exercises/old/old.ipynb");
    Disk.update(inSite("syllabus.html"), "mine");
    Disk.update(inSite("media/logo.png"), "mine");

    publish("second", "index.html", "new.html");

    assertThat(inSite("index.html")).hasContent("second");
    assertThat(inSite("old.html")).doesNotExist();
    assertThat(inSite("exercises")).doesNotExist();
    assertThat(inSite("syllabus.html")).hasContent("mine");
    assertThat(Disk.list(inSite("media"), "")).containsExactly(inSite("media/logo.png"));
  }

  @Test
  void aNameThatTheBookGaveUpIsNoLongerItsOwn() throws IOException {
    publish("first", "index.html", "old.html");
    publish("second", "index.html");
    Disk.update(inSite("old.html"), "mine");
    publish("third", "index.html");
    assertThat(inSite("old.html")).hasContent("mine");
  }

  @Test
  void anotherSiteIsRefusedBeforeAnyWork() throws IOException {
    Disk.update(inSite("index.html"), "mine");
    assertThatThrownBy(() -> SiteFolder.at(inSite("")))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("index.html is in the way");
  }

  @Test
  void aFileInTheWayLeavesTheEarlierBookWhole() throws IOException {
    publish("first", "index.html");
    Disk.update(inSite("new.html"), "mine");
    Disk.update(inSite("media"), "mine");
    assertThatThrownBy(() -> publish("second", "index.html", "new.html"))
        .hasMessageContaining("new.html is in the way");
    assertThatThrownBy(() -> publish("second", "index.html", "media/a.png"))
        .hasMessageContaining("media is in the way");
    assertThat(inSite("index.html")).hasContent("first");
    assertThat(inSite("new.html")).hasContent("mine");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDamagedListDeletesNothingOutsideTheFolder() throws IOException {
    publish("first", "index.html");
    Path outside = folder.resolve("notes.txt");
    Disk.update(outside, "mine");
    Files.createSymbolicLink(inSite("link"), folder);
    Files.writeString(
        inSite(".dsplab-book-files.txt"),
        String.join("\n", "../notes.txt", outside.toString(), "link/notes.txt", "", ".", "\0"),
        StandardOpenOption.APPEND);
    publish("second", "index.html");
    assertThat(outside).hasContent("mine");
  }
}
