package dsplab.jupyter;

import dsplab.display.Comms;
import java.util.function.Consumer;
import org.dflib.jjava.jupyter.kernel.comm.Comm;
import org.dflib.jjava.jupyter.kernel.comm.CommManager;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.comm.CommCloseCommand;
import org.dflib.jjava.jupyter.messages.comm.CommMsgCommand;

/** Widget channels on JJava's comms. */
record JjavaComms(CommManager manager) implements Comms {
  @Override
  public Channel open(String json, Consumer<String> listener) {
    return manager.openComm(
        KernelJson.WIDGET_TARGET,
        (owner, id, target, opening) -> {
          opening.getNonNullMetadata().putAll(KernelJson.WIDGET_METADATA);
          KernelJson.fill(opening.getContent(), json);
          return new WidgetComm(owner, id, listener);
        });
  }

  private static final class WidgetComm extends Comm implements Channel {
    private final CommManager manager;
    private final Consumer<String> listener;

    WidgetComm(CommManager manager, String id, Consumer<String> listener) {
      super(manager, id, KernelJson.WIDGET_TARGET);
      this.manager = manager;
      this.listener = listener;
    }

    @Override
    public String id() {
      return getID();
    }

    @Override
    public void send(String json) {
      KernelJson.send(this, json);
    }

    @Override
    protected void onMessage(Message<CommMsgCommand> message) {
      // The browser knows the answer to its request by this message as the parent.
      manager.setMessageContext(message);
      EagerShell.widgetIsInUse();
      listener.accept(KernelJson.dataOf(message.getContent()).toString());
    }

    @Override
    protected void onClose(Message<CommCloseCommand> message, boolean sending) {}
  }
}
