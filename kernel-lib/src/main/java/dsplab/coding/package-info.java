/**
 * Speech and audio coding (chapter 11). A codec turns a signal within ±1 into bits, and those bits
 * alone back into a signal.
 */
package dsplab.coding;
