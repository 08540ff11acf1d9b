/**
 * Adaptive filters (chapter 10). An FIR filter with weights w turns the input x into the output y,
 * and is tuned to make the error e = d − y small, where d is the desired signal.
 */
package dsplab.adaptive;
