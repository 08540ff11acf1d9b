package dsplab.cli.install;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.util.GlobFinder;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/**
 * A kernel on IJava 1.3's real base library, since IJava itself is in no Maven repository. Like
 * IJava it runs a cell one snippet at a time, in its own JVM, with its own jars ahead of added
 * ones.
 */
public final class StandInIjava extends BaseKernel implements ExecutionControlProvider {
  private static final StandInIjava KERNEL = new StandInIjava();

  private final JShell shell = JShell.builder().executionEngine(this, Map.of()).build();
  private Object lastValue;

  public static void main(String[] args) throws Exception {
    JupyterSocket.JUPYTER_LOGGER.setLevel(Level.WARNING);
    JupyterConnection connection =
        new JupyterConnection(KernelConnectionProperties.parse(Files.readString(Path.of(args[0]))));
    KERNEL.eval("import java.util.*; import static " + StandInIjava.class.getName() + ".*;");
    KERNEL.becomeHandlerForConnection(connection);
    connection.connect();
    connection.waitUntilClose();
    System.exit(0);
  }

  public static StandInIjava getKernelInstance() {
    return KERNEL;
  }

  /** Only "jars". */
  public static List<String> lineMagic(String name, List<String> globs) throws IOException {
    if (!name.equals("jars")) {
      throw new IllegalArgumentException(name);
    }
    for (String glob : globs) {
      new GlobFinder(glob)
          .computeMatchingFiles()
          .forEach(jar -> KERNEL.shell.addToClasspath(jar.toString()));
    }
    return globs;
  }

  @Override
  public DisplayData eval(String cell) throws Exception {
    for (String rest = cell; !rest.isBlank(); ) {
      CompletionInfo snippet = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      lastValue = null;
      for (SnippetEvent event : shell.eval(snippet.source())) {
        if (event.exception() != null) {
          throw event.exception();
        }
        if (event.causeSnippet() == null && !event.status().isDefined()) {
          throw new IllegalArgumentException("Does not compile: " + snippet.source());
        }
      }
      rest = snippet.remaining();
    }
    return lastValue == null ? null : getRenderer().render(lastValue);
  }

  @Override
  public LanguageInfo getLanguageInfo() {
    return new LanguageInfo.Builder("Java").build();
  }

  @Override
  public String name() {
    return "stand-in";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
    return new DirectExecutionControl() {
      @Override
      protected String invoke(Method snippet) throws Exception {
        lastValue = snippet.invoke(null);
        return "";
      }
    };
  }
}
