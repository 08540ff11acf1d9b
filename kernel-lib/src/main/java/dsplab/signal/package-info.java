/** Sequences, convolution, difference equations and the properties of systems (chapter 3). */
package dsplab.signal;
