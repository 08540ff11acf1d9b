package dsplab.cli.book;

import dsplab.cli.host.Disk;
import dsplab.cli.host.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The folder that holds the book. It may hold other files too, so a list in it names those that are
 * the book's own, and no other is ever replaced or deleted.
 */
final class SiteFolder {
  private static final String LIST = ".dsplab-book-files.txt";
  private static final String CONTENTS_PAGE = "index.html";

  private final Path folder;

  private SiteFolder(Path folder) {
    this.folder = folder;
  }

  /** Makes the folder, and refuses now what would otherwise fail after the lessons have run. */
  static SiteFolder at(Path folder) throws IOException {
    if (!Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
      throw new Problem("You have no permission to write in " + folder + ": choose another --out.");
    }
    SiteFolder site = new SiteFolder(folder.toRealPath());
    site.requireFree(CONTENTS_PAGE, site.ownFiles());
    return site;
  }

  Path contentsPage() {
    return folder.resolve(CONTENTS_PAGE);
  }

  /** Puts the draft's files in place of the book that is here. */
  void replaceWith(Path draft) throws IOException {
    Set<String> earlier = ownFiles();
    List<String> fresh = pagesLast(draft);
    for (String name : fresh) {
      requireFree(name, earlier);
    }
    // Should this be cut short, the next build still knows every file as its own.
    list(Stream.concat(earlier.stream(), fresh.stream()).toList());
    for (String name : fresh) {
      Disk.write(folder.resolve(name), Files.readAllBytes(draft.resolve(name)));
    }
    fresh.forEach(earlier::remove);
    for (String stale : earlier) {
      delete(folder.resolve(stale));
    }
    list(fresh);
  }

  /** In this order, no page is ever there before its pictures. */
  private static List<String> pagesLast(Path draft) throws IOException {
    try (Stream<Path> tree = Files.walk(draft)) {
      return tree.filter(Files::isRegularFile)
          .map(file -> draft.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted(Comparator.comparing(name -> name.endsWith(".html")))
          .toList();
    }
  }

  private void requireFree(String name, Set<String> own) {
    Path file = folder.resolve(name);
    for (Path path = file; path != null && !path.equals(folder); path = path.getParent()) {
      boolean usable =
          path.equals(file)
              ? own.contains(name)
              : Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
      if (!usable && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        throw new Problem(
            path
                + " is in the way, and the book did not write it: move it, or choose another --out.");
      }
    }
  }

  /** Those on the list that are still plain files in this folder. */
  private Set<String> ownFiles() throws IOException {
    Set<String> own = new TreeSet<>();
    for (String name : Disk.textOf(folder.resolve(LIST)).lines().toList()) {
      if (isPlainFileInside(name)) {
        own.add(name);
      }
    }
    return own;
  }

  private boolean isPlainFileInside(String name) throws IOException {
    try {
      Path file = folder.resolve(name);
      return Files.isRegularFile(file) && file.startsWith(folder) && file.toRealPath().equals(file);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private void list(List<String> names) throws IOException {
    Disk.update(folder.resolve(LIST), String.join("\n", new TreeSet<>(names)) + "\n");
  }

  /** With the folders that it leaves empty. */
  private void delete(Path file) throws IOException {
    Files.delete(file);
    Path parent = file.getParent();
    if (parent != null && !parent.equals(folder) && Disk.list(parent, "").isEmpty()) {
      delete(parent);
    }
  }
}
