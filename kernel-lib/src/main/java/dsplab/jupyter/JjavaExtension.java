package dsplab.jupyter;

import dsplab.display.Display;
import dsplab.display.Output;
import dsplab.display.Views;
import dsplab.internal.NotebookImports;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;

/** Imports the library into a JJava kernel and shows its values. JJava finds it by itself. */
public final class JjavaExtension implements Extension {
  @Override
  public void install(BaseKernel kernel) {
    kernel
        .getRenderer()
        .createRegistration(Object.class)
        .register(
            (value, context) ->
                Views.find(value).ifPresent(output -> fill(context.getOutputContainer(), output)));
    Display.connect(output -> kernel.display(fill(new DisplayData(), output)));
    kernel.eval(NotebookImports.source());
  }

  private static DisplayData fill(DisplayData data, Output output) {
    output.data().forEach(data::putData);
    output.metadata().forEach(data::putMetaData);
    return data;
  }
}
