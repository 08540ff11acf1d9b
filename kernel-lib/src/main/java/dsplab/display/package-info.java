/**
 * Plots, typeset mathematics, tables and sound. The mathematics below this package returns plain
 * values; {@link dsplab.display.Views} says how each is shown.
 */
package dsplab.display;
