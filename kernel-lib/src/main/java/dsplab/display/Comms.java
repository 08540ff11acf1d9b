package dsplab.display;

import java.util.function.Consumer;

/** A kernel's two-way channels to the browser, on which sliders run. Messages are JSON text. */
public interface Comms {
  /** One open channel. */
  interface Channel {
    /** What the browser knows it by. */
    String id();

    /** Sends the data of one message. Any thread may. */
    void send(String json);

    /** Ends it. */
    void close();
  }

  /** Opens a channel to a widget with this first message; the listener gets the later ones. */
  Channel open(String json, Consumer<String> listener);
}
