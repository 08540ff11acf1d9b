/** Analog prototypes, IIR filter design and Goertzel's algorithm (chapter 8). */
package dsplab.iir;
