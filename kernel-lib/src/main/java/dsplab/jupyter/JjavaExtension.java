package dsplab.jupyter;

import dsplab.display.Display;
import dsplab.display.Output;
import dsplab.display.Views;
import dsplab.exercise.code.KernelCode;
import dsplab.internal.NotebookImports;
import java.util.Optional;
import jdk.jshell.JShell;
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
    Display.connect(
        output -> kernel.display(fill(new DisplayData(), output)),
        new JjavaComms(kernel.getCommManager()));
    shellOf(kernel).ifPresent(KernelCode::connect);
    kernel.eval(NotebookImports.source());
  }

  /** The published kernel API does not have this method, though the kernel itself does. */
  private static Optional<JShell> shellOf(BaseKernel kernel) {
    try {
      return Optional.of((JShell) kernel.getClass().getMethod("getJShell").invoke(kernel));
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }

  private static DisplayData fill(DisplayData data, Output output) {
    output.data().forEach(data::putData);
    output.metadata().forEach(data::putMetaData);
    return data;
  }
}
